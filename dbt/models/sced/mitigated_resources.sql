with caught as (
    select
        factors.resource,
        hour_of(factors.sced_timestamp) as interval_start,
        factors.sced_timestamp as mitigated_since,
        factors.constraint_name,
        if(shares.is_pivotal, 'its DME is pivotal', 'its DME''s share is above the threshold') as reason
    from {{ ref('shift_factors') }} as factors
    inner join {{ ref('days') }} as days using (operating_day)
    inner join {{ ref('dme_shares') }} as shares using (constraint_name, sced_timestamp, dme)
    inner join {{ ref('constraint_tests') }} as tests using (constraint_name, sced_timestamp)
    where
        factors.contingency_name is not distinct from shares.contingency_name
        and factors.contingency_name is not distinct from tests.contingency_name
        and not tests.is_competitive
        and exactly(-factors.sf) > days.sf_threshold
        and (shares.is_pivotal or exactly(shares.share) > days.dme_share_threshold)
    qualify row_number() over (
            partition by factors.resource, hour_of(factors.sced_timestamp)
            order by factors.sced_timestamp, factors.constraint_name, reason
        ) = 1
)

select
    offers.operating_day,
    offers.sced_timestamp,
    resource,
    caught.mitigated_since,
    caught.constraint_name,
    caught.reason,
    'actual' as basis,
    null::varchar as notes
from {{ ref('sced_offers') }} as offers
inner join caught using (resource, interval_start)
where offers.sced_timestamp >= caught.mitigated_since
