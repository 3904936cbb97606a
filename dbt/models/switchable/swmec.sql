select operating_day, train as resource, total(minimum_energy_cost) as swmec, all_notes(cost_notes) as notes
from {{ ref('switch_intervals') }}
group by all
