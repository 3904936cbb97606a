select
    awards.* exclude (basis, notes),
    coalesce(prices.daspp, logical.logical_node_daspp) as daspp,
    case
        when prices.settlement_point is not null then prices.notes
        when logical.resource is not null then logical.notes
        when awards.settlement_point is null then 'Missing: settlement_point of ' || awards.resource || ' in resources'
        else 'Missing: the price DASPP at ' || awards.settlement_point || at_hour(awards.interval_start)
    end as notes
from {{ ref('daesr') }} as awards
semi join {{ ref('days') }} using (operating_day)
left join {{ ref('daspp') }} as prices using (settlement_point, interval_start)
left join {{ ref('logical_node_daspp') }} as logical using (resource, interval_start)
