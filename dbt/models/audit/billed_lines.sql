with lines as (
    select
        billed.* exclude (qse, source_id, hour_ending, is_repeated_hour),
        coalesce(billed.qse, accounts.qse) as qse,
        billed.source_file as statement_key
    from {{ source('market', 'billed_amounts') }} as billed
    left join {{ source('market', 'qses') }} as accounts using (account_id)
    union all by name
    select
        operating_day,
        if(grain = 'day', null, interval_start) as interval_start,
        determinant as charge,
        value as amount,
        qse,
        resource,
        settlement_point,
        if(extract_name = 'DAMOUTPUT', 'DAM', 'RTM') as market,
        statement_id,
        revised_at,
        source_file,
        source_row,
        true as is_extract,
        source_file as statement_key
    from {{ ref('extract_values') }}
    where
        is_named and extract_name != 'MKTINPUT' and regexp_matches(determinant, 'AMT(QSETOT)?$')
        and determinant not in (select inputs.determinant from {{ ref('determinant_catalogue') }} as inputs)
),

trains as (
    select operating_day, unnest([resource, train]) as resource, train, qse
    from {{ ref('resource_days') }}
)

select
    lines.* exclude (charge, qse, resource, market, statement_type, interval_start, is_extract, is_whole_statement),
    hour_of(lines.interval_start) as interval_start,
    coalesce(types.charge, lines.charge) as charge,
    types.charge is not null as is_computed,
    coalesce(lines.charge = types.qse_total, false) as is_qse_total,
    coalesce(lines.qse, named.qse) as qse,
    coalesce(named.train, lines.resource) as resource,
    coalesce(
        types.market,
        if(coalesce(lines.market, lines.charge) like 'DA%' or lines.statement_type like 'DA%', 'DAM', 'RTM')
    ) as market,
    case
        when lines.statement_type like '%RESET%' then 'resettlement'
        when lines.statement_type like '%TRUE%' then 'true-up'
        when lines.statement_type like '%FINAL%' then 'final'
        else 'initial'
    end as statement_type,
    coalesce(lines.is_extract, false) as is_extract,
    coalesce(lines.is_whole_statement, false) as is_whole_statement
from lines
semi join {{ ref('days') }} using (operating_day)
left join {{ ref('charge_types') }} as types on lines.charge in (types.charge, types.qse_total)
left join (
    select operating_day, resource, min(train) as train, min(qse) as qse from trains
    group by all
) as named
    using (operating_day, resource)
