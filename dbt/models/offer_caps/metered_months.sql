{{ config(materialized='rolled_up') }}

with months as (
    select month from {{ source('run', 'stale_months') }}
),

readings as (
    select operating_day, interval_start, resource, rtmg, 2 as trust, source_file
    from {{ source('market', 'metered_energy') }}
    where date_trunc('month', operating_day) in (select months.month from months) and rtmg is not null
),

supplied as (
    select operating_day, interval_start, resource, value as rtmg, 1 as trust, source_file
    from {{ source('market', 'determinants') }}
    where date_trunc('month', operating_day) in (select months.month from months) and determinant = 'RTMG'
    qualify row_number() over (partition by resource, interval_start order by source_file, source_row) = 1
),

energy as (
    select
        date_trunc('month', operating_day)::date as month,
        resource,
        sum(rtmg::decimal(28, 9))::double as metered_mwh,
        count(*) as metered_intervals,
        if(
            min(source_file) = max(source_file), min(source_file), min(source_file) || ' to ' || max(source_file)
        ) as source_files
    from (
        select * from supplied
        union all
        select * from readings anti join supplied using (resource, interval_start)
    ) as chosen
    group by all
),

limits as (
    select date_trunc('month', operating_day)::date as month, resource, max(hsl) as highest_hsl
    from ({{ hsl_sightings(
        source('market', 'dam_resources'), source('market', 'cop'),
        source('market', 'sced_resources'), source('market', 'determinants')
    ) }})
    where date_trunc('month', operating_day) in (select months.month from months)
    group by all
)

select month, resource, energy.metered_mwh, energy.metered_intervals, limits.highest_hsl, energy.source_files
from energy
full join limits using (month, resource)
