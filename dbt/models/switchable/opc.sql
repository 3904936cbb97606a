select operating_day, train as resource, total(avoided_cost) as opc, all_notes(avoided_cost_notes) as notes
from {{ ref('switch_intervals') }}
group by all
