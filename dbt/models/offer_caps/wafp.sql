with purchased as (
    select
        operating_day,
        interval_start,
        resource,
        fsum(price * volume_mmbtu) / fsum(volume_mmbtu) as price,
        fsum(volume_mmbtu) as volume_mmbtu,
        max(burn_mmbtu) as burn_mmbtu,
        max(submitted_at) as submitted_at,
        min(submitted_at) < adjustment_period_start(operating_day)
        or max(submitted_at) > interval_start - interval 1 hour as is_out_of_time
    from {{ source('market', 'fuel_purchases') }}
    group by operating_day, interval_start, resource
),

submitted as (
    select
        hours.operating_day,
        hours.interval_start,
        hours.resource,
        coalesce(hours.wafp, purchased.price) as submitted_price,
        days.fip + days.wafp_threshold + adder.fa as threshold_price,
        purchased.volume_mmbtu,
        purchased.burn_mmbtu,
        case
            when exactly(submitted_price) <= exactly(threshold_price)
                then 'it does not exceed FIP plus the threshold and the fuel adder'
            when exactly(100 * purchased.volume_mmbtu) < exactly(days.wafp_least_share * purchased.burn_mmbtu)
                then 'the purchases are too small a share of the fuel burned in the hour'
            when purchased.is_out_of_time then 'it was submitted outside the Adjustment Period'
        end as dropped_because,
        coalesce(day_of(purchased.submitted_at), hours.operating_day) as submitted_day,
        concat_ws('; ', days.fip_notes, adder.notes) as notes
    from {{ ref('resource_hours') }} as hours
    inner join {{ ref('days') }} as days using (operating_day)
    inner join {{ ref('fa') }} as adder using (operating_day, resource)
    left join purchased using (interval_start, resource)
    where coalesce(hours.wafp, purchased.price) is not null
)

select
    * exclude (submitted_day, notes),
    if(dropped_because is null, submitted_price, 0) as wafp,
    if(dropped_because is null, submitted_day + 15, null) as calculation_due_on,
    if(dropped_because is null, submitted_day + 60, null) as documents_due_on,
    concat_ws('; ', notes, 'WAFP is dropped: ' || dropped_because) as notes
from submitted
