with points as (
    select days.operating_day, rates.*
    from {{ ref('days') }} as days
    inner join {{ source('market', 'heat_rates') }} as rates on days.operating_day >= rates.effective_from
    qualify rates.effective_from = max(rates.effective_from) over (partition by days.operating_day, rates.resource)
)

select
    operating_day,
    resource,
    list(mw order by mw) filter (where ihr is not null) as ihr_mw,
    list(ihr order by mw) filter (where ihr is not null) as ihr_points,
    list(mw order by mw) filter (where ahr is not null) as ahr_mw,
    list(ahr order by mw) filter (where ahr is not null) as ahr_points,
    min(source_file) as source_file,
    min(source_row) as source_row
from points
group by all
