with analysed as (
    select
        factors.*,
        days.rmrsf,
        constraints.max_shadow_price,
        (
            select min(given.value) from {{ ref('given') }} as given
            where given.determinant = 'LAMBDA1' and given.sced_timestamp = factors.sced_timestamp
        ) as lambda1
    from {{ ref('shift_factors') }} as factors
    inner join {{ ref('days') }} as days using (operating_day)
    inner join {{ source('market', 'constraints') }} as constraints using (constraint_name, sced_timestamp)
    where
        days.rmr_moc_rule = 'nprr826' and factors.is_rmr and factors.is_online
        and factors.contingency_name is not distinct from constraints.contingency_name
        and exactly(-factors.sf) > 0.02 and exactly(-factors.sf * factors.hsl) > exactly(0.05 * constraints.limit_mw)
),

others as (
    select
        analysed.*,
        other.sf as other_sf,
        len(sced.sced2_mw) > 0 as is_published,
        if(is_published, price_at(sced.sced2_mw, sced.sced2_price, other.hsl), price_at(
            bounds.mw,
            step2_prices(
                bounds.mw, bounds.price, bounds.lsl, bounds.price_floor, bounds.reference_lmp,
                bounds.moc_mw, bounds.moc_price, bounds.caps_every_curve
            ),
            other.hsl
        )) as price_at_hsl,
        greater(0, price_at_hsl - analysed.lambda1) / -other.sf as value,
        if(is_published, null, concat_ws('; ', bounds.notes, bounds.moc_notes)) as notes
    from analysed
    inner join {{ ref('shift_factors') }} as other using (constraint_name, sced_timestamp)
    inner join {{ ref('step2_bounds') }} as bounds
        on other.resource = bounds.resource and other.sced_timestamp = bounds.sced_timestamp
    inner join {{ source('market', 'sced_resources') }} as sced
        on other.resource = sced.resource and other.sced_timestamp = sced.sced_timestamp
    where
        analysed.contingency_name is not distinct from other.contingency_name
        and not other.is_rmr and not other.is_contracted and exactly(-other.sf) >= analysed.rmrsf
)

select
    operating_day,
    sced_timestamp,
    resource,
    constraint_name,
    contingency_name,
    -sf as unloading_sf,
    lambda1,
    max_shadow_price,
    if(
        count(value) = count(*), coalesce(max(value) filter (where exactly(value) < max_shadow_price), 0), null
    ) as highest_value,
    lesser(highest_value + 0.01, max_shadow_price - 1) * -sf as adder,
    concat_ws(
        '; ',
        need(lambda1, 'LAMBDA1 for the SCED run'),
        need(max_shadow_price, 'the maximum shadow price of ' || constraint_name),
        all_notes(notes)
    ) as notes
from others
group by operating_day, sced_timestamp, resource, constraint_name, contingency_name, sf, lambda1, max_shadow_price
