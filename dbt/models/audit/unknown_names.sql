with named as (
    select operating_day, resource, source_file, source_row from {{ ref('given') }}
    where given_by != 'run' and resource is not null
    {% for table in [source('market', 'verifiable_costs'), source('market', 'heat_rates')] %}
        union all
        select days.operating_day, costs.resource, costs.source_file, costs.source_row
        from {{ ref('days') }} as days
        inner join {{ table }} as costs on days.operating_day >= costs.effective_from
    {% endfor %}
),

known as (
    select operating_day, unnest([resource, train]) as known_name from {{ ref('resource_days') }}
    where is_listed
    union
    select days.operating_day, unnest([resources.resource, resources.train]) as known_name
    from {{ ref('days') }} as days
    cross join {{ source('market', 'resources') }} as resources
    {% for table in [
        ref('daesr'), ref('ancillary_awards'), ref('ruc_hours'), ref('instructed_intervals'),
        source('market', 'metered_energy')
    ] %}
        union
        select operating_day, resource as known_name from {{ table }}
    {% endfor %}
),

unknown as (
    select named.* from named
    anti join known on named.operating_day = known.operating_day and named.resource = known.known_name
    qualify row_number() over (partition by named.operating_day, named.resource order by source_file, source_row) = 1
)

select
    unknown.*,
    arg_max(
        known.known_name,
        (jaro_winkler_similarity(upper(unknown.resource), upper(known.known_name)), known.known_name)
    ) as nearest_name
from unknown
left join known on unknown.operating_day = known.operating_day and known.known_name is not null
group by all
