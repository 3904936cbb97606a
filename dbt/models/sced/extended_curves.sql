with offers as (
    select
        *,
        lsl < offer_mw[1] as starts_above_lsl,
        lsl < offer_mw[1] - 1 as has_room_below,
        hsl > offer_mw[-1] as ends_below_hsl,
        -- The 2010 text prices the capacity above the curve at the offer cap.
        proxy_curves_rule = 'nprr228' and floored_by is null as rises_to_cap,
        rises_to_cap and hsl > offer_mw[-1] + 1 as has_room_above
    from {{ ref('sced_offers') }}
    where paragraph in ('(c)', '(d)(ii)', '(e)(iv)', '(e)(viii)')
)

select
    resource,
    sced_timestamp,
    list_concat(
        if(starts_above_lsl, [lsl], []),
        if(has_room_below, [offer_mw[1] - 1], []),
        offer_mw,
        if(has_room_above, [offer_mw[-1] + 1], []),
        if(ends_below_hsl, [hsl], [])
    ) as mw,
    list_concat(
        if(starts_above_lsl, [least(offer_floor, offer_price[1])], []),
        if(has_room_below, [least(offer_floor + 0.01, offer_price[1])], []),
        offer_price,
        if(has_room_above, [greatest(rtswcap - 0.01, offer_price[-1])], []),
        if(ends_below_hsl, [if(rises_to_cap, greatest(rtswcap, offer_price[-1]), offer_price[-1])], [])
    ) as price,
    if(ends_below_hsl and rises_to_cap, cap_notes, null) as notes
from offers
