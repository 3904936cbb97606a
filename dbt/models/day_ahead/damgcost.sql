with starts as (
    select
        train,
        period_start,
        total(if(event = 'start', start_cost, 0)) as start_cost,
        total(if(event = 'transition', start_cost, 0)) as transition_cost,
        if(bool_or(is_defaulted), total(start_cost_at_most), null) as starts_at_most,
        all_notes(notes) as notes
    from {{ ref('dam_start_costs') }}
    group by all
),

hours as (
    select operating_day, train, period_start, total(hourly_cost) as hourly_cost, all_notes(notes) as notes
    from {{ ref('dam_hourly_costs') }}
    group by all
)

select
    hours.operating_day,
    train as resource,
    period_start,
    starts.start_cost,
    starts.transition_cost,
    hours.hourly_cost,
    starts.start_cost + starts.transition_cost + hours.hourly_cost as damgcost,
    greater(damgcost, starts.starts_at_most + hours.hourly_cost) as damgcost_at_most,
    concat_ws('; ', starts.notes, hours.notes) as notes
from hours
inner join starts using (train, period_start)
