with lapsed as (
    select distinct operating_day, resource
    from {{ ref('filing_duties') }}
    where duty_status = 'lapsed'
)

select
    operating_day,
    resource,
    costs.* exclude (operating_day, resource, voms_hot, voms_intermediate, voms_cold, vomlsl, om, is_ppa),
    {% for name in ['voms_hot', 'voms_intermediate', 'voms_cold', 'om'] %}
        if(costs.has_standard_om, standard.{{ name }}, costs.{{ name }}) as {{ name }},
    {% endfor %}
    if(costs.has_standard_om, standard.om, costs.vomlsl) as vomlsl,
    coalesce(costs.is_ppa, costs.ppa_reference is not null) as is_ppa,
    lapsed.resource is not null as is_lapsed,
    if(costs.has_standard_om, standard.notes, null) as om_notes
from {{ ref('filed_costs') }} as costs
inner join {{ ref('resource_days') }} as resources using (operating_day, resource)
left join {{ ref('standard_om') }} as standard using (operating_day, resource)
left join lapsed using (operating_day, resource)
where resources.has_approved_costs is not false or resources.is_rmr
