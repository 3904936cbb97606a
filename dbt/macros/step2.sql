{#- 6.5.7.3(10)(b)(i): a curve's prices between its floor and cap. The 2010 text has no 0.01 term. -#}
{% macro step2_prices(bounds, moc_mw, moc_price) -%}
    if(
        {{ bounds }}.is_capped,
        list_transform({{ bounds }}.price, lambda p, i: greater({{ bounds }}.price_floor, lesser(p, greatest(
            {{ bounds }}.reference_lmp
            + if({{ bounds }}.caps_every_curve, 0, 0.01 * price_at({{ moc_mw }}, {{ moc_price }}, {{ bounds }}.lsl)),
            price_at({{ moc_mw }}, {{ moc_price }}, {{ bounds }}.mw[i])
        )))),
        list_transform({{ bounds }}.price, lambda p: greater({{ bounds }}.price_floor, p))
    )
{%- endmacro %}
