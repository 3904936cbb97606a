with curves as (
    select *, 'scheduled' as family from {{ ref('scheduled_curves') }}
    union all
    select *, 'extended' as family from {{ ref('extended_curves') }}
    union all
    select *, 'floored' as family from {{ ref('floored_curves') }}
)

select
    offers.operating_day,
    sced_timestamp,
    resource,
    offers.status,
    offers.lsl,
    offers.hsl,
    if(offers.proxy_curves_rule = 'nprr228' and offers.floored_by is null, '6.5.7.3(3)', '6.5.7.3(4)')
    || offers.paragraph as rule,
    offers.offer_mw,
    offers.offer_price,
    curves.mw::double[] as mw,
    curves.price::double[] as price,
    curves.mw != offers.offer_mw or curves.price != offers.offer_price as is_proxy,
    offers.source_file,
    offers.source_row,
    concat_ws(
        '; ',
        curves.notes,
        need(offers.proxy_curves_rule, 'a proxy_curves rule for the day'),
        need(offers.lsl + offers.hsl, 'the telemetered LSL and HSL'),
        missing(
            len(offers.offer_mw) > 0 and not is_curve(offers.offer_mw, offers.offer_price),
            'a whole offer curve in MW order'
        )
    ) as notes
from {{ ref('sced_offers') }} as offers
inner join curves using (resource, sced_timestamp)
where offers.floored_by is null or curves.family = 'floored'
