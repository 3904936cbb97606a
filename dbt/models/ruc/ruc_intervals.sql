with inputs as (
    select
        inputs.*,
        own.mepr,
        running.mepr as mepr_before,
        caps.rteocost,
        inputs.rtasrev - inputs.other_payments as other_revenue,
        lesser(inputs.l, inputs.rtmg) as minimum_energy,
        greater(0, inputs.rtmg - inputs.l) as excess_energy,
        concat_ws('; ', own.notes, running.notes) as mepr_notes,
        caps.notes as cap_notes,
        days.market_design_rule
    from {{ ref('real_time_inputs') }} as inputs
    inner join {{ ref('days') }} as days using (operating_day)
    inner join {{ ref('mepr') }} as own using (resource, interval_start)
    left join {{ ref('mepr') }} as running
        on inputs.moved_up_from = running.resource and inputs.interval_start = running.interval_start
    inner join
        {{ ref('rteocost') }} as caps
        on inputs.resource = caps.resource and inputs.hour_start = caps.interval_start
    where inputs.role != 'switch'
)

select
    operating_day,
    interval_start,
    hour_start,
    train,
    role,
    commitment_start,
    resource,
    moved_up_from,
    settlement_point,
    rtmg,
    rtspp,
    l,
    l_before,
    mepr,
    mepr_before,
    rteocost,
    other_revenue,
    if(
        moved_up_from is null, mepr * minimum_energy, greater(0, mepr * minimum_energy - mepr_before * l_before)
    ) as minimum_energy_cost,
    rtspp * if(moved_up_from is null, minimum_energy, greater(0, minimum_energy - l_before)) as minimum_energy_revenue,
    if(excess_energy = 0, 0, (rtspp - rteocost) * excess_energy) + other_revenue as excess_revenue,
    greater(0, mepr - rtspp) * l as avoided_loss,
    concat_ws('; ', hour_notes, rtmg_notes, lsl_notes, mepr_notes) as cost_notes,
    concat_ws(
        '; ',
        hour_notes,
        rtmg_notes,
        lsl_notes,
        rtspp_notes,
        estimate(market_design_rule != 'rtc', 'the RUC revenue formulas are those in force from 2025-12-05')
    ) as revenue_notes,
    concat_ws('; ', if(excess_energy > 0, cap_notes, null), if(market_design_rule = 'rtc', rtasrev_notes, null))
        as excess_notes,
    concat_ws('; ', lsl_notes, mepr_notes, rtspp_notes) as avoided_loss_notes
from inputs
