-- A made-up fleet and its day, in about the proportions of ERCOT's. Every value is a seeded hash.
create or replace macro draw(what, a, b := 0) as hash(hash({{ seed }}, what, a) // 7, b) // 7 % 10000 / 10000;
create or replace macro today() as date '{{ day }}';
create or replace macro mdy() as strftime(today(), '%m/%d/%Y');
create or replace macro stamp(seconds) as strftime(today() + to_seconds(seconds), '%m/%d/%Y %H:%M:%S');
-- ERCOT quotes every cell, blank ones included, and writes 28 for 28.0.
create or replace macro cell(x) as coalesce(if(suffix(x::varchar, '.0'), (x::varchar)[:-3], x::varchar), '');
create or replace macro price_of(node, hour) as round(
    22 + 12 * draw('day', today()) + 30 * exp(-pow(hour - 18, 2) / 12) + 8 * draw('node', node, hour), 2
);

create or replace table fleet as
select
    n,
    case
        when n < 300 then 'CCGT90' when n < 460 then 'SCLE90' when n < 500 then 'SCGT90' when n < 540 then 'GSREH'
        when n < 566 then 'CLLIG' when n < 574 then 'NUC' when n < 596 then 'HYDRO' when n < 620 then 'DSL'
        when n < 1000 then 'WIND' when n < 1230 then 'PVGR' else 'ESR'
    end as category,
    category in ('WIND', 'PVGR') as is_intermittent,
    -- Thirty trains have a second configuration, which stays off and is not in the SCED file.
    n < 60 and n % 2 = 1 as is_spare,
    n - is_spare::int as node,
    format('PLANT{}_{}', node, if(category = 'CCGT90', 'CC1', 'UNIT1')) as train,
    if(category = 'CCGT90', train || '_' || (1 + is_spare::int), train) as resource,
    if(category = 'CCGT90', train, format('PLANT{}_RN', node)) as point,
    'QSE' || node % 150 as qse,
    'DME' || node % 300 as dme,
    round(40 + 360 * draw('size', n)) as capacity,
    if(is_intermittent or category = 'ESR', 0, round(0.3 * capacity)) as lsl,
    if(draw('offers', n) < 0.6, 2 + floor(if(is_intermittent, 2, 9) * pow(draw('points', n), 2)), 0)::int as points,
    round(if(is_intermittent, -25, 16) + 25 * draw('cost', n, today()), 2) as cost,
    if(points > 0 and not is_intermittent, round(20 * capacity), null) as start_cost,
    n between 460 and 499 and n % 10 = 0 as is_ruc
from range(1450) as numbers (n)
where n // 2 % {{ thinning }} = 0;

create or replace table hours as
select
    *,
    case
        when is_spare then 'OFF'
        when is_ruc then if(hour between 16 and 19, 'ONRUC', 'OFF')
        when is_intermittent or category in ('NUC', 'CLLIG', 'ESR') then 'ON'
        when draw('outage', n) < 0.1 then 'OUT'
        when abs(hour - 17) < 24 * draw('runs', n, today()) - 6 then 'ON'
        else 'OFF'
    end as status,
    round(capacity * case category
        when 'WIND' then 0.1 + 0.7 * draw('wind', n, (today(), hour))
        when 'PVGR' then greatest(0, 1 - pow(hour - 14, 2) / 45)
        else 1
    end, 1) as hsl,
    if(points > 0, [round(lsl + (capacity - lsl) * i / (points - 1), 1) for i in range(points)], []) as mws,
    [round(cost + 1.5 * i * i + draw('reprice', n, hour // 4), 2) for i in range(points)] as prices
from fleet, range(1, 25) as clock (hour);

create or replace table runs as
with telemetry as (
    select
        hours.* exclude (hsl),
        4 * (hour - 1) + quarter as run,
        if(is_intermittent, round(hsl * (0.9 + 0.1 * draw('gust', n, (today(), run))), 1), hsl) as hsl
    from hours, range(4) as quarters (quarter)
    where not is_spare and category != 'ESR'
),

dispatched as (
    select
        *,
        case
            when not starts_with(status, 'ON') then 0
            when is_intermittent and draw('curtailed', n, (today(), hour)) > 0.02 then hsl
            else round(lsl + (hsl - lsl) * draw('output', n, (today(), run)), 1)
        end as output
    from telemetry
)

-- As ERCOT's do, the curves start at (0, -250) and step by 0.01 MW.
select
    *,
    case
        when status = 'ONRUC' then [0] || if(points > 0, mws, [hsl])
        when points > 0 then [0] || if(lsl > 0, [lsl - 0.01], []) || mws
        when is_intermittent then [0, greatest(0, hsl - 0.01), hsl]
        else [0, output, least(output + 0.01, hsl), hsl]
    end as sced_mws,
    case
        when status = 'ONRUC' then [greatest(250, p) for p in [0] || if(points > 0, prices, [0])]
        when points > 0 then [-250] || if(lsl > 0, [-249.99], []) || prices
        when is_intermittent then [-250, -249.99, 1500]
        else [-250, -249.99, 1999.99, 2000]
    end as sced1_prices,
    [
        greatest(p, case category when 'WIND' then -100 when 'PVGR' then -50 when 'NUC' then -250 else -20 end)
        for p in sced1_prices
    ] as sced2_prices
from dispatched;
