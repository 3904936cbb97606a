select
    plans.*,
    resources.hrl,
    resources.lrl,
    resources.is_registered,
    resources.is_switchable,
    coalesce(resources.stwpf, resources.stppf) as forecast_mw,
    plans.status in (select statuses.status from {{ ref('resource_statuses') }} as statuses) as is_known_status,
    (plans.resource, plans.interval_start) in (
        select (offers.resource, offers.interval_start) from {{ ref('sced_offers') }} as offers
        where len(offers.offer_mw) > 0
    ) and days.proxy_curves_rule = 'nprr228' as has_curve_under_2010_rules
from {{ source('market', 'cop') }} as plans
inner join {{ ref('days') }} as days using (operating_day)
inner join {{ ref('resource_hours') }} as resources using (resource, interval_start)
