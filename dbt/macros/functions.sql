{#- SQL functions that the models share. They exist only in the private database. -#}
{% macro create_functions() %}
    {{ arithmetic_functions() }}
    {{ note_functions() }}
    {{ time_functions() }}
    {{ fuel_functions() }}
    {{ cap_functions() }}
    {{ curve_functions() }}
    {{ step2_functions() }}
    -- 3.9.1(5)(b). OFFQS is off-line.
    create or replace macro is_online(status) as
        starts_with(status, 'ON') or status in ('STARTUP', 'SHUTDOWN', 'FRRSUP', 'FRRSDN');
{% endmacro %}

{#- DuckDB's greatest, least and sum skip nulls, which would turn a missing input into money. -#}
{% macro arithmetic_functions() %}
    create or replace macro greater(a, b) as case when a >= b then a when a < b then b end;
    create or replace macro lesser(a, b) as case when a <= b then a when a > b then b end;
    create or replace macro total(x) as if(count(x) = count(*), fsum(x), null);

    -- Half away from zero. A double can fall short of an exact half cent by a few parts in 1e16
    -- of the largest sum that went into it, which is `size`.
    create or replace macro cents(x, size := 0) as try_cast(
        try_cast(
            sign(x) * floor(100 * (abs(x) + 1e-10 + 4e-15 * (abs(x) + abs(size))) + 0.5)
            as decimal(18, 0)
        ) * 0.01 as decimal(18, 2)
    );

    -- For comparing with a threshold, so that 0.1 + 0.2 is not above 0.3.
    create or replace macro exactly(x) as round(x, 9);
{% endmacro %}

{#- Notes are text joined by '; '. How one begins decides the row's basis. -#}
{% macro note_functions() %}
    create or replace macro estimate(applies, what) as if(applies, 'Estimated: ' || what, null);
    create or replace macro missing(applies, what) as if(applies, 'Missing: ' || what, null);
    create or replace macro need(x, what) as missing(x is null, what);
    create or replace macro all_notes(notes) as string_agg(distinct notes, '; ');
    create or replace macro is_missing(notes) as contains(concat('; ', notes), '; Missing: ');
    create or replace macro basis_of(x, notes) as case
        when x is null or is_missing(notes) then 'unsettled'
        when contains(concat('; ', notes), '; Estimated: ') then 'estimated'
        else 'actual'
    end;
    create or replace macro tidy(notes) as if(
        contains(notes, '; '),
        nullif(array_to_string(list_sort(list_distinct(
            list_filter(string_split(notes, '; '), lambda note: note <> '')
        ), 'desc'), '; '), ''),
        nullif(notes, '')
    );
{% endmacro %}

{% macro time_functions() %}
    create or replace macro central(moment) as timezone('America/Chicago', moment);
    create or replace macro midnight(day) as timezone('America/Chicago', day::timestamp);
    create or replace macro day_of(moment) as central(moment)::date;
    create or replace macro floor_to(moment, seconds) as
        make_timestamptz(epoch_us(moment) // (seconds * 1000000::bigint) * seconds * 1000000);
    create or replace macro hour_of(moment) as floor_to(moment, 3600);
    create or replace macro interval_of(moment) as floor_to(moment, 900);
    create or replace macro minutes_between(first, last) as (epoch_us(last) - epoch_us(first)) / 6e7;
    create or replace macro overlap_minutes(first, last, other_first, other_last) as
        greatest(0, minutes_between(greatest(first, other_first), least(last, other_last)));
    create or replace macro at_hour(moment) as
        ' for hour ending ' || (hour(central(moment)) + 1) || ' of ' || day_of(moment);
    create or replace macro adjustment_period_start(day) as
        timezone('America/Chicago', day::timestamp - interval 6 hour);
{% endmacro %}

{#- Shares are 0 to 100. Beside a share that is given, a blank one is 0 and needs no price. -#}
{% macro fuel_functions() %}
    create or replace macro share_of(share, price) as if(coalesce(share, 0) = 0, 0, share * price / 100);
    create or replace macro fuel_mix(gas, oil, solid, fip, fop, sfp) as if(
        coalesce(gas, oil, solid) is null,
        null,
        share_of(gas, fip) + share_of(oil, fop) + share_of(solid, sfp)
    );
    create or replace macro mix_notes(gas, oil, fip_notes, fop_notes) as
        concat_ws('; ', if(gas > 0, fip_notes, null), if(oil > 0, fop_notes, null));

    -- F: an offer's own mix, or the cheaper fuel where no mix is given.
    create or replace macro offer_fuel(gas, oil, fip, fop) as if(
        coalesce(gas, oil) is null, if(fop < fip, fop, fip), fuel_mix(gas, oil, null, fip, fop, null)
    );
    create or replace macro offer_fuel_notes(gas, oil, fip, fop, fip_notes, fop_notes) as if(
        coalesce(gas, oil) is null,
        if(fop < fip, fop_notes, fip_notes),
        mix_notes(gas, oil, fip_notes, fop_notes)
    );
    create or replace macro by_start_type(start_type, hot, intermediate, cold) as
        case start_type when 'hot' then hot when 'intermediate' then intermediate when 'cold' then cold end;
{% endmacro %}

{#- 5.6.1(2) and (11): which costs SUCAP and MECAP come from. -#}
{% macro cap_functions() %}
    create or replace macro cost_source_of(supplied, has_costs, is_lapsed, lapse_rule) as case
        when supplied is not null then 'supplied'
        when not has_costs then 'generic'
        when not is_lapsed then 'verifiable'
        when lapse_rule = 'nprr168' then 'the lower'
        else 'generic'
    end;
    create or replace macro cap_from(source, verifiable, generic) as case source
        when 'verifiable' then verifiable when 'generic' then generic else lesser(verifiable, generic)
    end;
    create or replace macro cap_notes(source, verifiable, generic) as concat_ws(
        '; ',
        if(source in ('verifiable', 'the lower'), verifiable, null),
        if(source in ('generic', 'the lower'), generic, null)
    );

    -- 5.7.1.1: SUPR and MEPR. A cap that limits nothing cannot stand in for an offer.
    create or replace macro ruc_price(offer, cap, caps_rule, has_known_caps) as case
        when offer is null then nullif(cap, 'infinity')
        when caps_rule = 'capped' and has_known_caps then lesser(offer, cap)
        else offer
    end;
    create or replace macro ruc_price_notes(offer, cap, caps_rule, has_known_caps, notes, what) as case
        when caps_rule is null then 'Missing: an offer_caps rule for the day'
        when offer is null and isinf(cap) then 'Missing: ' || what || ' or its verifiable costs'
        when offer is null or (caps_rule = 'capped' and has_known_caps) then notes
        when caps_rule = 'capped' then 'Estimated: offers stand uncapped, since the resource is not registered'
    end;
{% endmacro %}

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
