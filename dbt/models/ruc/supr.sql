with needed as (
    select distinct
        operating_day, interval_start, start_type, 'RUC' as market, unnest([resource, other_resource]) as resource
    from {{ ref('ruc_start_events') }}
    where is_paid
),

offers as (
    select
        needed.* exclude (market),
        by_start_type(needed.start_type, hours.suo_hot, hours.suo_intermediate, hours.suo_cold) as supplied,
        coalesce(supplied, if(
            sced.meo is null, null, by_start_type(needed.start_type, sced.suo_hot, sced.suo_intermediate, sced.suo_cold)
        )) as suo,
        caps.sucap,
        if(supplied is null, sced.source_file, null) as source_file,
        if(supplied is null, sced.source_row, null) as source_row,
        coalesce(hours.suo_hot, hours.suo_intermediate, hours.suo_cold) is not null as has_other_offers,
        first_interval.meo is not null as has_meo,
        caps.notes as cap_notes,
        hours.offer_caps_rule,
        hours.has_known_caps
    from needed
    inner join {{ ref('capped_hours') }} as hours using (resource, interval_start)
    inner join {{ ref('sucap') }} as caps using (resource, interval_start, start_type, market)
    left join {{ ref('sced_hours') }} as sced using (resource, interval_start)
    left join {{ ref('supplied_intervals') }} as first_interval
        on needed.resource = first_interval.holder and needed.interval_start = first_interval.interval_start
)

select
    * exclude (supplied, has_other_offers, has_meo, cap_notes, offer_caps_rule, has_known_caps),
    ruc_price(suo, sucap, offer_caps_rule, has_known_caps) as supr,
    concat_ws(
        '; ',
        missing(suo is null and has_other_offers, 'the ' || start_type || ' SUO of ' || resource),
        estimate(suo is null and has_meo and not has_other_offers, 'SUO is taken as SUCAP, though MEO is supplied'),
        ruc_price_notes(suo, sucap, offer_caps_rule, has_known_caps, cap_notes, 'SUO of ' || resource)
    ) as notes
from offers
