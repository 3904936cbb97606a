with pairs as (
    select
        ours.operating_day, sced_timestamp, resource, ours.rule, ours.lsl, ours.hsl, 1 as step,
        ours.mw, ours.price, sced.sced1_mw as ercot_mw, sced.sced1_price as ercot_price
    from {{ ref('proxy_curves') }} as ours
    inner join {{ source('market', 'sced_resources') }} as sced using (operating_day, resource, sced_timestamp)
    union all
    select
        ours.operating_day, sced_timestamp, resource, first_step.rule, first_step.lsl, first_step.hsl, 2 as step,
        ours.mw, ours.price, sced.sced2_mw as ercot_mw, sced.sced2_price as ercot_price
    from {{ ref('step2_curves') }} as ours
    inner join {{ ref('proxy_curves') }} as first_step using (operating_day, resource, sced_timestamp)
    inner join {{ source('market', 'sced_resources') }} as sced using (operating_day, resource, sced_timestamp)
),

-- A curve seldom changes from one run to the next, so each distinct pair is measured once.
distinct_pairs as (
    select
        operating_day,
        resource,
        rule,
        step,
        lsl,
        hsl,
        mw,
        price,
        ercot_mw,
        ercot_price,
        min(sced_timestamp) as sced_timestamp,
        count(*) as runs
    from pairs
    where price is not null and len(ercot_mw) > 0
    group by all
),

tenths as (
    select
        *,
        {% for n in range(10) %}
            lsl + (hsl - lsl) * {{ n }}.5 / 10 as mw_{{ n }},
            points_up_to(mw, mw_{{ n }}) as ours_{{ n }},
            points_up_to(ercot_mw, mw_{{ n }}) as ercots_{{ n }},
        {% endfor %}
        hsl > lsl as has_range
    from distinct_pairs
),

measured as (
    select
        *,
        [
            {% for n in range(10) %}
                abs(
                    between_points(mw, price, mw_{{ n }}, ours_{{ n }})
                    - between_points(ercot_mw, ercot_price, mw_{{ n }}, ercots_{{ n }})
                ){{ ',' if not loop.last }}
            {% endfor %}
        ] as gaps
    from tenths
)

select
    operating_day,
    sced_timestamp,
    resource,
    rule,
    step,
    runs,
    has_range,
    list_max(gaps) as gap,
    list_avg(gaps) as average_gap
from measured
