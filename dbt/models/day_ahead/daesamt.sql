select
    * exclude (is_sale, notes),
    cents(-daspp * awarded_mw) as amount,
    concat_ws('; ', notes, estimate(
        operating_day not in (select offers.operating_day from {{ source('market', 'dam_offer_awards') }} as offers),
        'the energy-only offer awards file is absent'
    )) as notes
from {{ ref('energy_trades') }}
where is_sale
