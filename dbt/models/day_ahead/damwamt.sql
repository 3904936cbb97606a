-- 4.6.2.3.1. The formula is in damgcost, dam_shortfall and dam_make_whole, which RMR units share.
select * exclude (is_rmr)
from {{ ref('dam_make_whole') }}
where not is_rmr
