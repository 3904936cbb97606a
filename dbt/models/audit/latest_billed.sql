with lines as (
    select
        lines.*,
        statements.dispute_deadline,
        statements.is_whole_statement as is_whole,
        (
            coalesce(statements.issued_on, date '9999-01-01'),
            list_position(['initial', 'final', 'true-up', 'resettlement'], lines.statement_type)
        ) as issue,
        coalesce(lines.qse, lines.account_id) as party
    from {{ ref('billed_lines') }} as lines
    inner join {{ ref('statements') }} as statements using (operating_day, market, statement_type, source_file)
    where (lines.qse, lines.account_id, lines.statement_date)
        is not distinct from (statements.qse, statements.account_id, statements.statement_date)
),

-- A whole statement replaces every earlier amount of its market; a table, only the charges it lists.
standing as (
    select * from lines
    qualify issue
        >= coalesce(max(issue) filter (where is_whole) over (partition by operating_day, party, market), issue)
),

-- Extracts and tables may split one statement over several files, by resource.
latest as (
    select * from standing
    qualify dense_rank() over (
            partition by operating_day, party, charge
            order by
                issue desc,
                is_extract asc,
                is_qse_total asc,
                resource is null,
                settlement_point is null,
                interval_start is null
        ) = 1
),

once as (
    select * from latest
    qualify dense_rank() over (
            partition by operating_day, party, charge, resource, settlement_point, interval_start
            order by revised_at desc, statement_id desc, source_file desc
        ) = 1
),

earlier as (
    select operating_day, party, charge, resource, settlement_point, interval_start, issue, sum(amount) as amount
    from lines
    where not is_extract
    group by operating_day, party, charge, resource, settlement_point, interval_start, issue, source_file, is_qse_total
),

summed as (
    select
        operating_day, party, qse, account_id, charge, resource, settlement_point, interval_start,
        market, statement_type, is_computed, is_whole, dispute_deadline, issue, source_file,
        min(source_row) as source_row,
        sum(cents(amount))::decimal(18, 2) as ercot_amount
    from once
    group by all
)

select
    summed.* exclude (party, issue),
    (
        select cents(arg_max(earlier.amount, earlier.issue)) from earlier
        where
            earlier.issue < summed.issue
            and (
                earlier.operating_day,
                earlier.party,
                earlier.charge,
                earlier.resource,
                earlier.settlement_point,
                earlier.interval_start
            )
            is not distinct from
            (
                summed.operating_day,
                summed.party,
                summed.charge,
                summed.resource,
                summed.settlement_point,
                summed.interval_start
            )
    ) as earlier_ercot_amount
from summed
