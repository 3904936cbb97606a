with runs as (
    select
        sced.operating_day,
        sced.sced_timestamp,
        sced.resource,
        sced.status,
        sced.hsl,
        sced.lsl,
        sced.offer_mw,
        sced.offer_price,
        -- 6.4.3(3): with no curve and no schedule, the schedule is the telemetered output.
        coalesce(sced.output_schedule, sced.telemetered_mw) as output_schedule,
        sced.source_file,
        sced.source_row,
        hour_of(sced.sced_timestamp) as interval_start
    from {{ source('market', 'sced_resources') }} as sced
    semi join {{ ref('days') }} using (operating_day)
    where is_online(sced.status) or sced.status = 'OFFQS'
),

instructed as (
    select
        resource,
        interval_start,
        max(kind) as kind,
        arg_max_null(from_resource, kind) as from_resource,
        bool_and(coalesce(is_opted_out, false)) as is_opted_out
    from {{ ref('instructed_intervals') }}
    where kind != 'decommit'
    group by all
),

under_notice as (
    select distinct stamps.sced_timestamp
    from (select distinct sced_timestamp from runs) as stamps
    inner join {{ source('market', 'advance_action_notices') }} as notices
        on stamps.sced_timestamp >= notices.notice_start and stamps.sced_timestamp < notices.notice_end
),

own as (
    select
        resource,
        {% for curve in ['real_time', 'incremental', 'decremental'] %}
            any_value(offer_mw) filter (where curve = '{{ curve }}') as {{ curve }}_mw,
            any_value(offer_price) filter (where curve = '{{ curve }}') as {{ curve }}_price,
        {% endfor %}
        interval_start
    from {{ ref('own_curves') }}
    group by all
),

classed as (
    select
        runs.* exclude (offer_mw, offer_price),
        coalesce(own.real_time_mw, runs.offer_mw, []) as offer_mw,
        coalesce(own.real_time_price, runs.offer_price, []) as offer_price,
        own.incremental_mw,
        own.incremental_price,
        own.decremental_mw,
        own.decremental_price,
        days.proxy_curves_rule,
        days.offer_floor,
        days.rtswcap,
        if(days.rtswcap_rule = 'swcap', days.swcap_notes, days.day_notes) as cap_notes,
        resources.category = 'WIND' or (resources.category = 'PVGR' and days.proxy_curves_rule != 'nprr228')
            as is_intermittent,
        instructed.from_resource,
        case
            when runs.status = 'ONOPTOUT' or not coalesce(not instructed.is_opted_out, runs.status = 'ONRUC') then null
            when instructed.kind = 'switch' and days.switchable_offer_floor is not null then 'switch'
            when under_notice.sced_timestamp is not null and days.notice_offer_floor is not null then 'notice'
            when days.ruc_offer_floor is not null then 'ruc'
        end as floored_by,
        case floored_by
            when 'switch' then days.switchable_offer_floor
            when 'notice' then days.notice_offer_floor
            when 'ruc' then days.ruc_offer_floor
        end as price_floor
    from runs
    inner join {{ ref('days') }} as days using (operating_day)
    inner join {{ ref('resource_days') }} as resources using (operating_day, resource)
    left join own using (resource, interval_start)
    left join under_notice using (sced_timestamp)
    left join instructed
        on runs.resource = instructed.resource and interval_of(runs.sced_timestamp) = instructed.interval_start
)

select
    classed.*,
    coalesce(supplied.hsl, plans.hsl) as running_hsl,
    case
        when floored_by = 'notice' then '(e) advance action notice'
        when floored_by = 'ruc' and from_resource is null then if(len(offer_mw) = 0, '(e)(i)', '(e)(ii)')
        when floored_by = 'ruc' then if(len(offer_mw) = 0, '(e)(iii)', '(e)(iv)')
        when floored_by = 'switch' and from_resource is null then if(len(offer_mw) = 0, '(e)(v)', '(e)(vi)')
        when floored_by = 'switch' then if(len(offer_mw) = 0, '(e)(vii)', '(e)(viii)')
        when incremental_mw is not null and decremental_mw is not null then '(b)'
        when is_intermittent then if(len(offer_mw) = 0, '(d)(i)', '(d)(ii)')
        else if(len(offer_mw) = 0, '(a)', '(c)')
    end as paragraph
from classed
left join {{ source('market', 'cop') }} as plans
    on classed.from_resource = plans.resource and classed.interval_start = plans.interval_start
left join {{ ref('supplied_intervals') }} as supplied
    on classed.from_resource = supplied.holder and interval_of(classed.sced_timestamp) = supplied.interval_start
