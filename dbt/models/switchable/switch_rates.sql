with inputs as (
    select
        inputs.*,
        hours.has_costs and not hours.is_lapsed as is_approved,
        hours.switchable_rule,
        hours.fip,
        hours.fip_notes,
        hours.generic_notes,
        costs.vomlsl,
        costs.om,
        adder.fa,
        adder.notes as fa_notes,
        supplied.pahr,
        coalesce(supplied.ahr, price_at(rates.ahr_mw, rates.ahr_points, 4 * inputs.rtmg)) as ahr,
        need(
            coalesce(supplied.ahr, rates.ahr_points[1]), 'ahr of ' || inputs.resource || ' in heat_rates'
        ) as ahr_notes,
        need(supplied.pahr, 'PAHR of ' || inputs.resource) as pahr_notes,
        coalesce(daily.stom, standard.om) as stom,
        generic.rcgmec,
        generic.notes as rcgmec_notes
    from {{ ref('real_time_inputs') }} as inputs
    inner join {{ ref('fa') }} as adder using (operating_day, resource)
    left join {{ ref('approved_costs') }} as costs using (operating_day, resource)
    left join {{ ref('heat_rate_curves') }} as rates using (operating_day, resource)
    inner join {{ ref('capped_hours') }} as hours
        on inputs.resource = hours.resource and inputs.hour_start = hours.interval_start
    inner join {{ ref('rcgmec') }} as generic
        on inputs.resource = generic.resource and inputs.hour_start = generic.interval_start
    left join {{ ref('supplied_intervals') }} as supplied
        on inputs.resource = supplied.holder and inputs.interval_start = supplied.interval_start
    left join {{ ref('supplied_days') }} as daily
        on inputs.resource = daily.holder and inputs.operating_day = daily.operating_day
    -- STOM is always the rate in 5.6.1(6)(c).
    left join {{ ref('standard_om_rates') }} as standard
        on hours.om_category = standard.category and standard.standard_om = '2013'
    where inputs.role = 'switch'
),

mixes as (
    select operating_day, resource, purpose, mix, notes from {{ ref('fuel_mixes') }}
)

select
    inputs.*,
    if(is_approved, ahr * (at_lsl.mix + fa) + vomlsl, nullif(rcgmec, 'infinity')) as minimum_energy_rate,
    if(is_approved, ahr * (above_lsl.mix + fa) + om, pahr * fip + stom) as operating_rate,
    case
        when not is_approved then pahr * fip + stom
        -- NPRR1019 left OPC out for approved costs, which NPRR1037 corrects.
        when switchable_rule = 'nprr1019' then 0
        else pahr * (fip + fa) + om
    end as avoided_rate,
    if(
        is_approved,
        concat_ws('; ', ahr_notes, at_lsl.notes, fa_notes, need(vomlsl, 'vomlsl in verifiable_costs')),
        concat_ws('; ', rcgmec_notes, generic_notes, missing(isinf(rcgmec), 'RCGMEC of ' || inputs.resource))
    ) as minimum_energy_notes,
    concat_ws('; ', pahr_notes, fip_notes, generic_notes, need(stom, 'STOM of ' || inputs.resource))
        as generic_rate_notes,
    if(
        is_approved,
        concat_ws('; ', ahr_notes, above_lsl.notes, fa_notes, need(om, 'om in verifiable_costs')),
        generic_rate_notes
    ) as operating_notes,
    case
        when not is_approved then generic_rate_notes
        when switchable_rule != 'nprr1019'
            then concat_ws('; ', pahr_notes, fip_notes, fa_notes, need(om, 'om in verifiable_costs'))
    end as avoided_notes
from inputs
left join mixes as at_lsl
    on inputs.operating_day = at_lsl.operating_day
        and inputs.resource = at_lsl.resource
        and at_lsl.purpose = 'minimum_energy'
left join mixes as above_lsl
    on inputs.operating_day = above_lsl.operating_day
        and inputs.resource = above_lsl.resource
        and above_lsl.purpose = 'above_lsl'
