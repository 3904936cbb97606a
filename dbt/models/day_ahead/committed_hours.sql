select
    awards.* exclude (basis, notes),
    days.offer_caps_rule = 'capped' and hours.has_known_caps as is_capped,
    concat_ws(
        '; ',
        need(days.offer_caps_rule, 'an offer_caps rule for the day'),
        estimate(
            days.offer_caps_rule = 'capped' and not hours.has_known_caps,
            'offers stand uncapped, since the resource is not registered'
        )
    ) as notes
from {{ ref('daesr') }} as awards
inner join {{ ref('days') }} as days using (operating_day)
inner join {{ ref('resource_hours') }} as hours using (resource, interval_start)
where awards.is_committed
