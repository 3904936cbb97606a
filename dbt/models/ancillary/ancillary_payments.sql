with completeness as (
    select
        days.operating_day,
        concat_ws(
            '; ',
            estimate(
                days.operating_day in (
                    select awards.operating_day from {{ ref('ancillary_awards') }} as awards
                    where awards.qse is null and awards.has_resource
                ),
                'some awards have no QSE, so register their resources'
            ),
            estimate(
                days.operating_day not in (
                    select generation.operating_day from {{ ref('dam_hours') }} as generation
                    where not generation.is_storage
                ),
                'the generation file is absent'
            ),
            estimate(
                days.operating_day not in (
                    select loads.operating_day from {{ source('market', 'dam_loads') }} as loads
                ),
                'the load resource file is absent'
            ),
            estimate(
                days.storage_report_rule = 'separate' and days.operating_day not in (
                    select storage.operating_day from {{ source('market', 'dam_resources') }} as storage
                    where storage.category = 'ESR'
                ),
                'the storage file is absent'
            )
        ) as notes
    from {{ ref('days') }} as days
),

summed as (
    select
        operating_day,
        interval_start,
        qse,
        service,
        has_resource,
        mcpc,
        mcpc_notes,
        fsum(awarded_mw) as awarded_mw
    from {{ ref('ancillary_awards') }}
    group by all
)

select
    summed.* exclude (mcpc_notes),
    cents(-summed.mcpc * summed.awarded_mw) as amount,
    concat_ws('; ', summed.mcpc_notes, if(summed.has_resource, completeness.notes, null)) as notes
from summed
inner join completeness using (operating_day)
