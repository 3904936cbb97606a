select
    balances.* exclude (notes),
    added.rucacrev,
    cents(
        greater(0, balances.rucmerev + balances.rucexrr + balances.rucexrqc - added.rucacrev - balances.rucg)
        / balances.ruchr,
        size := abs(balances.rucg) + added.rucacrev
    ) as amount,
    concat_ws('; ', balances.notes, need(days.ruc_clawback_rule, 'a ruc_clawback rule for the day')) as notes
from {{ ref('ruc_balances') }} as balances
inner join {{ ref('rucacrev') }} as added using (operating_day, resource)
inner join {{ ref('days') }} as days using (operating_day)
