{#- 6.5.7.3(10)(b)(i): a curve's prices between its floor and cap. The 2010 text has no 0.01 term. -#}
{% macro step2_functions() %}
    create or replace macro step2_prices(mws, prices, lsl, price_floor, reference_lmp, moc_mw, moc_price, is_2010) as if(
        moc_price is null,
        list_transform(prices, lambda offered: greater(price_floor, offered)),
        list_transform(prices, lambda offered, place: greater(price_floor, lesser(offered, greatest(
            reference_lmp + if(is_2010, 0, 0.01 * price_at(moc_mw, moc_price, lsl)),
            price_at(moc_mw, moc_price, mws[place])
        ))))
    );
{% endmacro %}
