select
    events.* exclude (notes),
    own.supr,
    if(events.other_resource is null, 0, other.supr) as other_supr,
    if(events.is_paid, greater(0, own.supr - other_supr), 0) as start_cost,
    concat_ws(
        '; ',
        events.notes,
        if(events.is_paid, own.notes, null),
        other.notes,
        missing(other.resource is null, events.other_resource || ' in resources')
    ) as notes
from {{ ref('ruc_start_events') }} as events
left join {{ ref('supr') }} as own using (resource, interval_start, start_type)
left join {{ ref('supr') }} as other
    on
        events.other_resource = other.resource
        and events.interval_start = other.interval_start
        and events.start_type = other.start_type
