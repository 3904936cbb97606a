select
    operating_day,
    step,
    rule,
    sum(runs)::bigint as curves,
    coalesce(sum(runs) filter (where not has_range), 0)::bigint as curves_without_range,
    -- ERCOT's curves carry float noise and one-cent steps.
    coalesce(sum(runs) filter (where gap <= 0.05), 0)::bigint as curves_agreeing,
    100 * curves_agreeing / curves as percent_agreeing,
    round(fsum(average_gap * runs) / curves, 6) as mean_gap,
    max(gap) as largest_gap,
    list_transform(
        max({ 'gap': round(gap, 4), 'resource': resource, 'at': sced_timestamp }, 10),
        lambda worst: format('{} at {}: {}', worst.resource, central(worst.at), worst.gap)
    ) as largest_gaps
from {{ ref('curve_gaps') }}
group by operating_day, step, rule
