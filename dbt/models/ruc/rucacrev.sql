with moved_up as (
    select
        operating_day,
        train as resource,
        total(if(moved_up_from is null, 0, minimum_energy_revenue)) as minimum_energy_revenue,
        total(if(moved_up_from is null, 0, excess_revenue)) as excess_revenue,
        all_notes(if(moved_up_from is null, null, concat_ws('; ', revenue_notes, excess_notes))) as notes
    from {{ ref('ruc_intervals') }}
    where role = 'commit'
    group by all
)

select *, greater(0, minimum_energy_revenue + greater(0, excess_revenue)) as rucacrev
from moved_up
