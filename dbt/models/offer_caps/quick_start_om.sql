with limits as (
    select
        hours.operating_day,
        hours.interval_start,
        hours.resource,
        coalesce(supplied.hsl, plans.hsl, dam.hsl, sced.hsl) as planned_hsl,
        coalesce(nullif(planned_hsl, 0), hours.capacity_mw) as hsl,
        coalesce(supplied.lsl, plans.lsl, dam.dalsl, sced.lsl) as lsl,
        greatest(hours.minimum_up_hours, hours.mean_run_hours, 2) as run_hours,
        hours.minimum_up_hours is null or hours.mean_run_hours is null as is_run_time_guessed
    from {{ ref('resource_hours') }} as hours
    left join {{ source('market', 'cop') }} as plans using (interval_start, resource)
    left join {{ source('market', 'dam_resources') }} as dam using (interval_start, resource)
    left join {{ ref('sced_hours') }} as sced using (interval_start, resource)
    left join {{ ref('supplied_intervals') }} as supplied
        on hours.resource = supplied.holder and hours.interval_start = supplied.interval_start
    where hours.is_quick_start
)

select
    limits.operating_day,
    limits.interval_start,
    limits.resource,
    limits.hsl,
    limits.lsl,
    limits.run_hours,
    costs.voms_cold,
    costs.start_fuel_cold,
    fuel.mean_fip,
    adder.fa,
    costs.voms_cold + 0.9 * costs.start_fuel_cold * (fuel.mean_fip + adder.fa) as start_cost,
    price_at(rates.ahr_mw, rates.ahr_points, (limits.lsl + limits.hsl) / 2)
    - price_at(rates.ihr_mw, rates.ihr_points, (limits.lsl + limits.hsl) / 2) as ihr_rise,
    start_cost / nullif(0.75 * limits.hsl * limits.run_hours, 0) as quick_start_om,
    concat_ws(
        '; ',
        fuel.notes,
        adder.notes,
        costs.om_notes,
        need(costs.voms_cold + costs.start_fuel_cold, 'voms_cold and start_fuel_cold in verifiable_costs'),
        need(nullif(limits.hsl, 0) + limits.lsl, 'the HSL and LSL of a quick-start resource, in a COP or determinants'),
        need(rates.ahr_mw, 'ahr in heat_rates'),
        estimate(limits.hsl is distinct from limits.planned_hsl, 'capacity_mw stands in for HSL'),
        estimate(limits.is_run_time_guessed, 'a blank minimum_up_hours or mean_run_hours is at most 2')
    ) as notes
from limits
inner join {{ ref('approved_costs') }} as costs using (operating_day, resource)
inner join {{ ref('fa') }} as adder using (operating_day, resource)
inner join {{ ref('mean_fip') }} as fuel using (operating_day)
left join {{ ref('heat_rate_curves') }} as rates using (operating_day, resource)
