with costs as (
    select
        operating_day,
        resource,
        coalesce(swfc, 0) as swfc,
        coalesce(sweic, 0) as sweic,
        coalesce(swasic, 0) as swasic,
        coalesce(swmwdc, 0) as swmwdc,
        coalesce(swfipc, 0) as swfipc,
        rule_notes as notes
    from {{ ref('switch_days') }}
)

select *, swfc + sweic + swasic + swmwdc + swfipc as swac
from costs
