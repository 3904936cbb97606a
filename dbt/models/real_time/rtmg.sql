select *, null::varchar as notes
from {{ ref('train_meters') }}
where (operating_day, resource) in (
        select (commitments.operating_day, commitments.train) from {{ ref('commitments') }} as commitments
        where commitments.kind != 'day_ahead'
    )
