with supplied_prices as (
    {{ supplied_columns(ref('supplied'), 'interval_start', ['rtrsvpor', 'rtrdp']) }}
),

inputs as (
    select
        rates.*,
        days.rule_notes,
        coalesce(supplied.rtrsvpor, adders.rtrsvpor) + coalesce(supplied.rtrdp, adders.rtrdp) as reserve_price,
        coalesce(rates.rtolhslra, rates.hsl / 4) - coalesce(rates.rtmga, rates.rtmg) as reserve_mwh
    from {{ ref('switch_rates') }} as rates
    inner join {{ ref('switch_days') }} as days
        on rates.operating_day = days.operating_day and rates.train = days.resource
    left join {{ source('market', 'interval_adders') }} as adders using (interval_start)
    left join supplied_prices as supplied using (interval_start)
)

select
    operating_day,
    interval_start,
    hour_start,
    train,
    resource,
    settlement_point,
    rtmg,
    rtspp,
    l,
    ahr,
    pahr,
    aeng,
    minimum_energy_rate,
    operating_rate,
    avoided_rate,
    other_payments,
    minimum_energy_rate * lesser(l, rtmg) as minimum_energy_cost,
    if(rtmg <= l, 0, operating_rate * (rtmg - l)) as operating_cost,
    if(aeng = 0, 0, avoided_rate * aeng) as avoided_cost,
    if(switchable_rule = 'rtc', rtasrev, greater(0, reserve_mwh * reserve_price)) as reserve_revenue,
    rtspp * rtmg - other_payments + reserve_revenue as revenue,
    concat_ws('; ', rule_notes, rtmg_notes, lsl_notes, minimum_energy_notes) as cost_notes,
    concat_ws('; ', rule_notes, rtmg_notes, lsl_notes, if(rtmg > l, operating_notes, null)) as operating_cost_notes,
    concat_ws('; ', rule_notes, if(aeng = 0, null, avoided_notes)) as avoided_cost_notes,
    concat_ws('; ', rtmg_notes, rtspp_notes, if(switchable_rule = 'rtc', rtasrev_notes, concat_ws(
        '; ',
        need(reserve_price, 'the adders RTRSVPOR and RTRDP' || at_hour(interval_start)),
        need(coalesce(rtolhslra, hsl), 'RTOLHSLRA, or the HSL of ' || resource),
        estimate(rtolhslra is null, 'RTOLHSLRA is taken as HSL / 4'),
        estimate(rtmga is null, 'RTMGA is taken as RTMG')
    ))) as revenue_notes
from inputs
