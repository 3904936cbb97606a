select operating_day, train as resource, count(distinct hour_start) as swihr, null::varchar as notes
from {{ ref('switch_intervals') }}
group by all
