select
    operating_day,
    train as resource,
    total(minimum_energy_revenue) as rucmerev,
    all_notes(revenue_notes) as notes
from {{ ref('ruc_intervals') }}
where role = 'commit'
group by all
