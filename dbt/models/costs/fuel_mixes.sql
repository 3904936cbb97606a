with shares as (
    select
        operating_day,
        resource,
        unnest(['start', 'minimum_energy', 'above_lsl']) as purpose,
        unnest(['gaspersu', 'gasperme', 'gasperol']) as first_column,
        unnest([gaspersu, gasperme, gasperol]) as gas_share,
        unnest([oilpersu, oilperme, oilperol]) as oil_share,
        unnest([sfpersu, sfperme, sfperol]) as solid_share
    from {{ ref('approved_costs') }}
)

select
    operating_day,
    shares.resource,
    shares.purpose,
    shares.gas_share,
    shares.oil_share,
    shares.solid_share,
    days.fip,
    days.fop,
    days.sfp,
    fuel_mix(shares.gas_share, shares.oil_share, shares.solid_share, days.fip, days.fop, days.sfp) as mix,
    concat_ws(
        '; ',
        days.day_notes,
        need(
            coalesce(shares.gas_share, shares.oil_share, shares.solid_share),
            'the fuel shares (' || shares.first_column || ') of ' || shares.resource || ' in verifiable_costs'
        ),
        mix_notes(shares.gas_share, shares.oil_share, days.fip_notes, days.fop_notes)
    ) as notes
from shares
inner join {{ ref('days') }} as days using (operating_day)
