select
    resources.operating_day,
    resources.resource,
    coalesce(supplied.fa, costs.fa, days.default_fa) as fa,
    concat_ws(
        '; ',
        days.day_notes,
        -- Without approved costs the default is the rule itself.
        estimate(costs.resource is not null and coalesce(supplied.fa, costs.fa) is null, 'FA is the default')
    ) as notes
from {{ ref('resource_days') }} as resources
inner join {{ ref('days') }} as days using (operating_day)
left join {{ ref('approved_costs') }} as costs using (operating_day, resource)
left join {{ ref('supplied_days') }} as supplied
    on resources.resource = supplied.holder and resources.operating_day = supplied.operating_day
