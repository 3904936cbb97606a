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
),

planned as (
    select distinct resources.train, plans.interval_start as block_end
    from {{ source('market', 'cop') }} as plans
    inner join {{ ref('resource_days') }} as resources using (operating_day, resource)
    where resources.train in (select hours.train from hours)
),

last_hours as (
    select hours.*, own.resource as resource_after, own.train is null and planned.train is null as is_next_hour_unseen
    from hours
    left join planned using (train, block_end)
    left join {{ ref('own_hours') }} as own on hours.train = own.train and hours.block_end = own.interval_start
    where
        hours.interval_start = hours.block_end - interval 1 hour
        and (hours.block_end < midnight(hours.operating_day + 1) or hours.instructed_until = hours.block_end)
        and (hours.train, hours.block_end) not in (
            select (later.train, later.interval_start) from {{ ref('ruc_hours') }} as later
        )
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
    operating_day,
    interval_start,
    train,
    block_start as commitment_start,
    'transition out' as event,
    resource,
    resource_after as other_resource,
    start_type,
    not is_next_hour_unseen as is_paid,
    if(is_paid, type_notes, 'Estimated: no transition out, since the COP after the block is not on file') as notes
from last_hours
where
    resource_after != resource
    or (is_next_hour_unseen and moved_up_from is not null and instructed_until = block_end)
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
