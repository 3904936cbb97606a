with offers as (
    select
        awards.operating_day,
        interval_start,
        resource,
        awards.train,
        awards.daesr,
        awards.dalsl,
        coalesce(own.offer_mw, disclosed.offer_mw) as offer_mw,
        coalesce(own.offer_price, disclosed.offer_price) as offer_price,
        caps.rteocost,
        caps.notes as cap_notes,
        days.aiec_base_rule
    from {{ ref('daesr') }} as awards
    inner join {{ ref('days') }} as days using (operating_day)
    inner join {{ ref('rteocost') }} as caps using (resource, interval_start)
    left join {{ source('market', 'dam_resources') }} as disclosed using (resource, interval_start)
    left join (
        select * from {{ ref('own_curves') }}
        where curve = 'day_ahead'
    ) as own
        using (resource, interval_start)
    where awards.is_committed
),

measured as (
    select *, case aiec_base_rule when 'lsl' then dalsl when 'first_point' then offer_mw[1] end as from_mw
    from offers
),

-- The curve is flat beyond its ends, so it gains a segment on each side.
segments as (
    select
        resource,
        interval_start,
        from_mw,
        daesr,
        rteocost,
        unnest(list_prepend(least(from_mw, offer_mw[1]), offer_mw)) as left_mw,
        unnest(list_append(offer_mw, greatest(daesr, offer_mw[-1]))) as right_mw,
        unnest(list_prepend(offer_price[1], offer_price)) as left_price,
        unnest(list_append(offer_price, offer_price[-1])) as right_price
    from measured
    where is_curve(offer_mw, offer_price) and from_mw is not null
),

awarded_parts as (
    select
        *,
        greatest(left_mw, from_mw) as first_mw,
        least(right_mw, daesr) as last_mw,
        (right_price - left_price) / (right_mw - left_mw) as slope,
        left_price + slope * (first_mw - left_mw) as first_price,
        left_price + slope * (last_mw - left_mw) as last_price,
        least(first_price, last_price) as low,
        greatest(first_price, last_price) as high
    from segments
    where last_mw > first_mw
),

areas as (
    select
        resource,
        interval_start,
        total((last_mw - first_mw) * case
            when high <= rteocost then (low + high) / 2
            when low >= rteocost then rteocost
            -- The cap crosses the segment: the cap's height, less the triangle beneath it.
            else rteocost - (rteocost - low) * (rteocost - low) / (high - low) / 2
        end) as curve_area
    from awarded_parts
    group by all
)

select
    measured.* exclude (cap_notes, aiec_base_rule),
    areas.curve_area,
    coalesce(supplied.daaiec, if(
        measured.daesr <= measured.dalsl or measured.daesr <= measured.from_mw,
        0,
        areas.curve_area / (measured.daesr - measured.from_mw)
    )) as daaiec,
    if(supplied.daaiec is not null or measured.daesr <= measured.dalsl, null, concat_ws(
        '; ',
        need(measured.aiec_base_rule, 'an aiec_base rule for the day'),
        need(measured.dalsl, 'DALSL of ' || measured.resource),
        missing(
            not is_curve(measured.offer_mw, measured.offer_price),
            'a whole day-ahead offer curve in MW order, or DAAIEC, for ' || measured.resource
        ),
        measured.cap_notes
    )) as notes
from measured
left join areas using (resource, interval_start)
left join {{ ref('supplied_hours') }} as supplied
    on measured.resource = supplied.holder and measured.interval_start = supplied.interval_start
