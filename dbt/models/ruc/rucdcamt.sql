with hours as (
    select decommitted.*, resources.qse, resources.settlement_point
    from {{ ref('decommitted_hours') }} as decommitted
    inner join {{ ref('resource_days') }} as resources using (operating_day, resource)
    where not resources.is_storage
),

avoided as (
    select train, commitment_start, total(avoided_loss) as avoided_loss, all_notes(avoided_loss_notes) as notes
    from {{ ref('ruc_intervals') }}
    where role = 'decommit'
    group by all
),

starts as (
    select * from {{ ref('ruc_start_costs') }}
    where event = 'decommit'
)

select
    hours.operating_day,
    hours.interval_start,
    hours.qse,
    hours.train as resource,
    hours.settlement_point,
    hours.commitment_start,
    starts.supr,
    avoided.avoided_loss,
    count(*) over (partition by hours.train, hours.commitment_start) as ncdchr,
    cents(
        if(hours.is_shutdown_scheduled, 0, -greater(0, starts.supr - avoided.avoided_loss) / ncdchr),
        size := coalesce(starts.supr, 0)
    ) as amount,
    concat_ws(
        '; ',
        if(hours.is_shutdown_scheduled, 'Not paid: a shutdown was scheduled that day', null),
        starts.notes,
        avoided.notes
    ) as notes
from hours
left join avoided using (train, commitment_start)
left join starts using (train, commitment_start)
