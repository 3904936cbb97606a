with needed as (
    select distinct operating_day, interval_start, hour_start, unnest([resource, moved_up_from]) as resource
    from {{ ref('real_time_inputs') }}
    where role != 'switch'
),

offers as (
    select
        needed.*,
        coalesce(
            supplied.meo, if(coalesce(sced.suo_hot, sced.suo_intermediate, sced.suo_cold) is null, null, sced.meo)
        ) as meo,
        caps.mecap,
        if(supplied.meo is null, sced.source_file, null) as source_file,
        if(supplied.meo is null, sced.source_row, null) as source_row,
        coalesce(hours.suo_hot, hours.suo_intermediate, hours.suo_cold) is not null as has_suo,
        caps.notes as cap_notes,
        hours.offer_caps_rule,
        hours.has_known_caps
    from needed
    inner join {{ ref('capped_hours') }} as hours
        on needed.resource = hours.resource and needed.hour_start = hours.interval_start
    inner join {{ ref('mecap') }} as caps on needed.resource = caps.resource and needed.hour_start = caps.interval_start
    left join {{ ref('sced_hours') }} as sced
        on needed.resource = sced.resource and needed.hour_start = sced.interval_start
    left join {{ ref('supplied_intervals') }} as supplied
        on needed.resource = supplied.holder and needed.interval_start = supplied.interval_start
)

select
    * exclude (has_suo, cap_notes, offer_caps_rule, has_known_caps),
    ruc_price(meo, mecap, offer_caps_rule, has_known_caps) as mepr,
    concat_ws(
        '; ',
        estimate(meo is null and has_suo, 'MEO is taken as MECAP, though SUO is supplied'),
        ruc_price_notes(meo, mecap, offer_caps_rule, has_known_caps, cap_notes, 'MEO of ' || resource)
    ) as notes
from offers
