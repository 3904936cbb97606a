with summed as (
    select operating_day, train as resource, total(revenue) as revenue, all_notes(revenue_notes) as notes
    from {{ ref('switch_intervals') }}
    group by all
)

select
    operating_day,
    resource,
    summed.revenue,
    greater(0, summed.revenue) as swrtrev,
    concat_ws('; ', days.rule_notes, summed.notes) as notes
from summed
inner join {{ ref('switch_days') }} as days using (operating_day, resource)
