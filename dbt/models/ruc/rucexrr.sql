select
    operating_day,
    train as resource,
    total(intervals.excess_revenue) as excess_revenue,
    greater(0, total(intervals.excess_revenue)) as rucexrr,
    concat_ws('; ', all_notes(revenue_notes), all_notes(excess_notes)) as notes
from {{ ref('ruc_intervals') }} as intervals
where role = 'commit'
group by operating_day, train
