with hours as (
    select
        hours.*,
        starts.start_type,
        starts.is_eligible,
        starts.type_notes,
        starts.eligibility_notes
    from {{ ref('ruc_hours') }} as hours
    inner join {{ ref('start_terms') }} as starts
        on hours.train = starts.train and hours.block_start = starts.commitment_start and starts.kind = 'commit'
)

select
    operating_day,
    interval_start,
    train,
    block_start as commitment_start,
    if(resource_before is null, 'start', 'transition in') as event,
    resource,
    resource_before as other_resource,
    start_type,
    resource_before is not null or is_eligible as is_paid,
    concat_ws('; ', if(resource_before is null, eligibility_notes, null), if(is_paid, type_notes, null)) as notes
from hours
where resource is distinct from resource_before
union all
select
    hours.operating_day,
    hours.interval_start,
    hours.train,
    hours.block_start as commitment_start,
    'transition out' as event,
    hours.resource,
    own.resource as other_resource,
    hours.start_type,
    true as is_paid,
    hours.type_notes as notes
from hours
inner join {{ ref('own_hours') }} as own on hours.train = own.train and hours.block_end = own.interval_start
where
    hours.interval_start = hours.block_end - interval 1 hour
    and own.resource != hours.resource
    and (hours.operating_day, own.resource) in (
        select (known.operating_day, known.resource) from {{ ref('resource_days') }} as known
    )
    and (hours.block_end < midnight(hours.operating_day + 1) or hours.instructed_until = hours.block_end)
    and (hours.train, hours.block_end) not in (
        select (later.train, later.interval_start) from {{ ref('ruc_hours') }} as later
    )
union all
select
    operating_day,
    commitment_start as interval_start,
    train,
    commitment_start,
    'decommit' as event,
    resource,
    null as other_resource,
    start_type,
    true as is_paid,
    type_notes as notes
from {{ ref('start_terms') }}
where
    kind = 'decommit' and (train, commitment_start) in (
        select (paid.train, paid.commitment_start) from {{ ref('real_time_inputs') }} as paid
        where paid.role = 'decommit'
    )
