with bounds as (
    select
        bounds.* exclude (moc_mw, moc_price, moc_notes),
        bounds.is_mitigated and rmr.resource is not null as has_rmr_cap,
        if(has_rmr_cap, [0], bounds.moc_mw)::double[] as moc_mw,
        if(has_rmr_cap, [rmr.moc], bounds.moc_price) as moc_price,
        if(has_rmr_cap, rmr.notes, bounds.moc_notes) as moc_notes
    from {{ ref('step2_bounds') }} as bounds
    left join {{ ref('rmr_moc') }} as rmr using (resource, sced_timestamp)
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
    mw,
    step2_prices(mw, price, lsl, price_floor, reference_lmp, moc_mw, moc_price, caps_every_curve) as price,
    concat_ws('; ', notes, moc_notes) as notes
from bounds
