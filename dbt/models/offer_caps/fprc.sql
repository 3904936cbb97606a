with shares as (
    select
        hours.operating_day,
        hours.interval_start,
        hours.resource,
        coalesce(hours.rtperfip, hours.rtperfop) is not null as is_offer_mix,
        if(is_offer_mix, hours.rtperfip, costs.gasperol) as gas_share,
        if(is_offer_mix, hours.rtperfop, costs.oilperol) as oil_share,
        if(is_offer_mix, 0, costs.sfperol) as solid_share
    from {{ ref('resource_hours') }} as hours
    inner join {{ ref('approved_costs') }} as costs using (operating_day, resource)
)

select
    shares.* exclude (is_offer_mix),
    days.fip,
    days.fop,
    days.sfp,
    adder.fa,
    if(spot.resource is null, 0, spot.wafp) as wafp,
    fuel_mix(
        shares.gas_share,
        shares.oil_share,
        shares.solid_share,
        greater(if(spot.resource is null, 0, spot.wafp), days.fip + adder.fa),
        days.fop,
        days.sfp + adder.fa
    ) as fprc,
    concat_ws(
        '; ',
        need(
            coalesce(shares.gas_share, shares.oil_share, shares.solid_share),
            'the fuel shares (gasperol) of ' || shares.resource || ' in verifiable_costs'
        ),
        mix_notes(shares.gas_share, shares.oil_share, days.fip_notes, days.fop_notes),
        adder.notes,
        spot.notes
    ) as notes
from shares
inner join {{ ref('days') }} as days using (operating_day)
inner join {{ ref('fa') }} as adder using (operating_day, resource)
left join {{ ref('wafp') }} as spot using (interval_start, resource)
