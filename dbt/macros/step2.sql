{#- 6.5.7.3(10)(b)(i): bounding a curve. A point is added wherever the curve crosses its bound. -#}
{% macro step2_functions() %}
    -- The MOC never pulls a price below this. The 2010 text has no 0.01 term.
    create or replace macro lowest_cap_of(reference_lmp, moc_mw, moc_price, lsl, is_2010) as
        coalesce(reference_lmp + if(is_2010, 0, 0.01 * price_at(moc_mw, moc_price, lsl)), '-infinity');

    create or replace macro crosses(prices, bound) as prices[1] < bound and bound < prices[-1];
    create or replace macro count_below(prices, bound) as
        list_position(list_transform(prices, lambda offered: offered >= bound), true) - 1;
    create or replace macro floored_mws(mws, prices, bound) as if(
        crosses(prices, bound),
        mws[:count_below(prices, bound)] || [between_points(prices, mws, bound, count_below(prices, bound))]
        || mws[count_below(prices, bound) + 1:],
        mws
    );
    create or replace macro floored_prices(prices, bound) as list_transform(
        if(crosses(prices, bound), [bound] || prices, prices), lambda offered: greater(offered, bound)
    );

    -- Where a straight line is zero, if that is strictly between its two ends.
    create or replace macro zero_between(first_mw, first_gap, last_mw, last_gap) as
        if(first_gap * last_gap < 0, first_mw + (last_mw - first_mw) * first_gap / (first_gap - last_gap), null);
    create or replace macro crossings(bends, mws, prices, cap_mws, caps) as list_transform(
        bends[2:],
        lambda at_mw, place: zero_between(
            bends[place],
            price_at(mws, prices, bends[place]) - price_at(cap_mws, caps, bends[place]),
            at_mw,
            price_before(mws, prices, at_mw) - price_at(cap_mws, caps, at_mw)
        )
    );

    -- Pairs of MW and price: the curve's own points, and the added ones, which lie on the cap.
    create or replace macro points_under_cap(added, mws, prices, cap_mws, caps) as list_sort(
        list_transform(mws, lambda at_mw, place: [at_mw, lesser(prices[place], price_at(cap_mws, caps, at_mw))])
        || list_transform(list_distinct(added), lambda at_mw: [at_mw, price_at(cap_mws, caps, at_mw)])
    );
{% endmacro %}
