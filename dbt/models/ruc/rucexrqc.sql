with clawback as (
    select
        operating_day,
        train,
        total(minimum_energy_revenue + excess_revenue - minimum_energy_cost) as margin,
        concat_ws('; ', all_notes(cost_notes), all_notes(revenue_notes), all_notes(excess_notes)) as notes
    from {{ ref('ruc_intervals') }}
    where role = 'clawback'
    group by all
),

beside_blocks as (
    select distinct operating_day, train, unnest([block_start - interval 15 minute, block_end]) as interval_start
    from {{ ref('ruc_hours') }}
    semi join {{ ref('days') }} using (operating_day)
),

trains as (
    select
        beside.operating_day,
        beside.train,
        bool_or(
            day_of(beside.interval_start) = beside.operating_day and (meter.rtmg > 0 or own.train is not null)
            and flags.qclaw is null
        ) as runs_unflagged
    from beside_blocks as beside
    left join {{ ref('train_meters') }} as meter
        on beside.train = meter.resource and beside.interval_start = meter.interval_start
    left join {{ ref('own_hours') }} as own
        on beside.train = own.train and hour_of(beside.interval_start) = own.interval_start
    left join {{ ref('supplied_intervals') }} as flags
        on beside.train = flags.holder and beside.interval_start = flags.interval_start
    group by all
)

select
    operating_day,
    train as resource,
    if(clawback.train is null, 0, clawback.margin) as clawback_margin,
    greater(0, clawback_margin) as rucexrqc,
    concat_ws(
        '; ',
        clawback.notes,
        estimate(trains.runs_unflagged, 'QCLAW is taken as 0, though the unit runs next to its RUC block')
    ) as notes
from trains
left join clawback using (operating_day, train)
