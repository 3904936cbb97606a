select
    *,
    cents(-greater(0, rucg - rucmerev - rucexrr - rucexrqc) / ruchr, size := rucg) as amount
from {{ ref('ruc_balances') }}
