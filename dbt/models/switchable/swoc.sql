with operating as (
    select
        operating_day,
        train as resource,
        total(operating_cost) as operating_cost,
        all_notes(operating_cost_notes) as notes
    from {{ ref('switch_intervals') }}
    group by all
)

select
    operating_day,
    resource,
    operating.operating_cost,
    avoided.opc,
    operating.operating_cost - avoided.opc as swoc,
    concat_ws('; ', operating.notes, avoided.notes) as notes
from operating
inner join {{ ref('opc') }} as avoided using (operating_day, resource)
