select
    hours.operating_day,
    hours.interval_start,
    hours.qse,
    hours.train as resource,
    hours.settlement_point,
    hours.period_start,
    periods.shortfall,
    hours.daesr,
    periods.period_daesr,
    cents(-periods.shortfall * hours.daesr / periods.period_daesr, size := periods.damgcost) as amount,
    cents(-periods.shortfall_at_most * hours.daesr / periods.period_daesr, size := periods.damgcost)
        as amount_at_most,
    coalesce(resources.is_rmr, false) as is_rmr,
    periods.notes
from {{ ref('committed_hours') }} as hours
inner join {{ ref('resource_days') }} as resources using (operating_day, resource)
inner join {{ ref('dam_shortfall') }} as periods
    on hours.train = periods.resource and hours.period_start = periods.period_start
