with latest as (
    select lines.*, coalesce(types.paid_by, 'resource') as paid_by
    from {{ ref('billed_issues') }} as lines
    inner join {{ ref('ranked_issues') }} as ranked using (operating_day, party, market, charge, issue)
    left join {{ ref('charge_types') }} as types using (charge)
    where ranked.recency = 1
    qualify lines.is_extract = bool_and(lines.is_extract) over (partition by operating_day, party, charge)
),

-- A key is kept only if the ledger and every line of the charge have it.
keyed as (
    select
        * exclude (resource, settlement_point, interval_start),
        if(paid_by = 'resource' and bool_and(resource is not null) over billed, resource, null) as resource,
        if(paid_by != 'qse' and bool_and(settlement_point is not null) over billed, settlement_point, null)
            as settlement_point,
        if(bool_and(interval_start is not null) over billed, interval_start, null) as interval_start
    from latest
    window billed as (partition by operating_day, party, charge)
)

select
    operating_day,
    qse,
    charge,
    resource,
    settlement_point,
    interval_start,
    is_computed,
    min(account_id) as account_id,
    min(market) as market,
    min(statement_type) as statement_type,
    bool_or(is_whole) as is_whole,
    min(dispute_deadline) as dispute_deadline,
    min(source_file) as source_file,
    arg_min(source_row, (source_file, source_row)) as source_row,
    sum(amount)::decimal(18, 2) as ercot_amount
from keyed
group by operating_day, party, qse, charge, resource, settlement_point, interval_start, is_computed
