with revenue as (
    select
        energy.train as resource,
        energy.period_start,
        total(energy.daerev) as daerev,
        total(ancillary.daasrev) as daasrev,
        total(energy.daesr) as period_daesr,
        concat_ws('; ', all_notes(energy.notes), all_notes(ancillary.notes)) as notes
    from {{ ref('daerev') }} as energy
    inner join {{ ref('daasrev') }} as ancillary using (resource, interval_start)
    group by all
)

select
    costs.operating_day,
    resource,
    period_start,
    costs.damgcost,
    revenue.daerev,
    revenue.daasrev,
    revenue.period_daesr,
    greater(0, costs.damgcost + revenue.daerev + revenue.daasrev) as shortfall,
    greater(0, costs.damgcost_at_most + revenue.daerev + revenue.daasrev) as shortfall_at_most,
    concat_ws('; ', costs.notes, revenue.notes) as notes
from {{ ref('damgcost') }} as costs
inner join revenue using (resource, period_start)
