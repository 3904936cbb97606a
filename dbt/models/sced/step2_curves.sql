with bounds as (
    select
        bounds.* exclude (moc_mw, moc_price, moc_notes),
        bounds.is_mitigated and rmr.resource is not null as has_rmr_cap,
        if(has_rmr_cap, [0], bounds.moc_mw)::double[] as moc_mw,
        if(has_rmr_cap, [rmr.moc], bounds.moc_price) as moc_price,
        if(has_rmr_cap, rmr.notes, bounds.moc_notes) as moc_notes
    from {{ ref('step2_bounds') }} as bounds
    left join {{ ref('rmr_moc') }} as rmr using (resource, sced_timestamp)
),

caps as (
    select
        resource,
        sced_timestamp,
        mw,
        price,
        lowest_cap_of(reference_lmp, moc_mw, moc_price, lsl, caps_every_curve) as lowest_cap,
        floored_mws(moc_mw, moc_price, lowest_cap) as cap_mw,
        floored_prices(moc_price, lowest_cap) as cap_price
    from bounds
    where list_max(price) > list_min(moc_price)
),

-- Between two neighbouring bends, the curve and its cap are both straight.
bends as (
    select *, list_sort(list_distinct(mw || inside(cap_mw, cap_mw, mw[1], mw[-1]))) as bend_mw
    from caps
),

additions as (
    select
        *,
        list_filter(bend_mw, lambda at_mw: (
            not list_contains(mw, at_mw) and price_at(mw, price, at_mw) >= price_at(cap_mw, cap_price, at_mw)
        )) || crossings(bend_mw, mw, price, cap_mw, cap_price) as added_mw
    from bends
),

capped_points as (
    select resource, sced_timestamp, points_under_cap(added_mw, mw, price, cap_mw, cap_price) as points
    from additions
),

capped as (
    select
        bounds.* exclude (mw, price),
        coalesce(list_transform(capped_points.points, lambda pair: pair[1]), bounds.mw) as capped_mw,
        coalesce(list_transform(capped_points.points, lambda pair: pair[2]), bounds.price) as capped_price
    from bounds
    left join capped_points using (resource, sced_timestamp)
)

select
    operating_day,
    sced_timestamp,
    resource,
    is_mitigated,
    is_capped,
    reference_lmp,
    price_floor,
    moc_mw,
    moc_price,
    floored_mws(capped_mw, capped_price, price_floor) as mw,
    floored_prices(capped_price, price_floor) as price,
    concat_ws('; ', notes, moc_notes) as notes
from capped
