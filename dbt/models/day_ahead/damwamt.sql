select * exclude (is_rmr)
from {{ ref('dam_make_whole') }}
where not is_rmr
