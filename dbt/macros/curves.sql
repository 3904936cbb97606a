{#- A curve is two lists. It is linear between its points and flat beyond its ends. -#}
{% macro curve_functions() %}
    create or replace macro between_points(mws, prices, x, i) as case
        when x is null then null
        when i = 0 then prices[1]
        when i = len(mws) then prices[-1]
        else prices[i] + (prices[i + 1] - prices[i]) * (x - mws[i]) / (mws[i + 1] - mws[i])
    end;

    create or replace macro points_up_to(mws, x) as len(list_filter(mws, lambda point: point <= x));
    -- A macro works out an argument wherever it uses it, so a lambda holds the costly one.
    create or replace macro price_after(mws, prices, x, points) as
        list_transform([points], lambda passed: between_points(mws, prices, x, passed))[1];

    -- On a vertical step, price_at gives its top and price_before its foot.
    create or replace macro price_at(mws, prices, x) as price_after(mws, prices, x, points_up_to(mws, x));
    create or replace macro price_before(mws, prices, x) as
        price_after(mws, prices, x, len(list_filter(mws, lambda point: point < x)));
    create or replace macro inside(items, mws, first_mw, last_mw) as
        list_filter(items, lambda item, place: mws[place] > first_mw and mws[place] < last_mw);
    create or replace macro is_rising(items) as items = list_sort(items);
    create or replace macro is_curve(mws, prices) as coalesce(
        len(mws) > 0 and list_count(mws) = len(mws) and list_count(prices) = len(mws) and is_rising(mws),
        false
    );
{% endmacro %}
