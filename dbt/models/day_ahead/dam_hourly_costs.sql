with telemetry as (
    select resources.train, sced.interval_start, not bool_or(sced.is_online) as is_offline
    from {{ ref('sced_hours') }} as sced
    inner join {{ ref('resource_days') }} as resources using (operating_day, resource)
    group by all
),

terms as (
    select
        hours.operating_day,
        hours.interval_start,
        hours.resource,
        hours.train,
        hours.period_start,
        hours.dameo,
        if(hours.is_capped, caps.mecap, 'infinity'::double) as mecap,
        hours.dalsl,
        hours.daesr,
        incremental.daaiec,
        coalesce(telemetry.is_offline, false) as is_offline,
        concat_ws(
            '; ',
            hours.notes,
            need(hours.dalsl, 'DALSL of ' || hours.resource),
            if(hours.is_capped, caps.notes, null),
            incremental.notes
        ) as notes
    from {{ ref('committed_hours') }} as hours
    inner join {{ ref('daaiec') }} as incremental using (resource, interval_start)
    left join {{ ref('mecap') }} as caps using (resource, interval_start)
    left join telemetry on hours.train = telemetry.train and hours.interval_start = telemetry.interval_start
)

select
    * exclude (notes),
    if(is_offline, 0, lesser(dameo, mecap) * dalsl + daaiec * (daesr - dalsl)) as hourly_cost,
    if(is_offline, 'Telemetry shows an hour off-line, which loses its cost', notes) as notes
from terms
