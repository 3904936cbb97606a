with offers as (
    select
        *,
        greater(hsl, lsl) as top,
        greater(lsl, lesser(output_schedule, hsl)) as scheduled,
        scheduled + 1 < hsl as has_room,
        lesser(scheduled + 1, top) as above_schedule
    from {{ ref('sced_offers') }}
    where paragraph in ('(a)', '(b)', '(d)(i)')
)

select
    resource,
    sced_timestamp,
    [lsl, scheduled] || if(has_room, [scheduled + 1], []) || [top] as mw,
    [offer_floor, offer_floor + 0.01] || if(has_room, [rtswcap - 0.01], []) || [rtswcap] as price,
    concat_ws('; ', cap_notes, need(output_schedule, 'an output schedule or the telemetered output')) as notes
from offers
where paragraph = '(a)'
union all
select
    resource,
    sced_timestamp,
    [lsl] || inside(decremental_mw, decremental_mw, lsl, scheduled) || [scheduled, above_schedule]
    || inside(incremental_mw, incremental_mw, above_schedule, hsl) || [top] as mw,
    [price_at(decremental_mw, decremental_price, lsl)]
    || inside(decremental_price, decremental_mw, lsl, scheduled)
    || [
        greater(
            price_at(decremental_mw, decremental_price, lsl), price_before(decremental_mw, decremental_price, scheduled)
        ),
        price_at(incremental_mw, incremental_price, above_schedule)
    ]
    || inside(incremental_price, incremental_mw, above_schedule, hsl)
    || [price_at(incremental_mw, incremental_price, top)] as price,
    need(output_schedule, 'an output schedule or the telemetered output') as notes
from offers
where paragraph = '(b)'
union all
select
    resource,
    sced_timestamp,
    [lsl] || if(hsl - 1 > lsl, [hsl - 1], []) || [top] as mw,
    [offer_floor] || if(hsl - 1 > lsl, [offer_floor + 0.01], []) || [if(proxy_curves_rule = 'nprr228', rtswcap, 1500)]
        as price,
    if(proxy_curves_rule = 'nprr228', cap_notes, null) as notes
from offers
where paragraph = '(d)(i)'
