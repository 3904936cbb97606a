{#- Every 15-minute interval of the given days: 92, 96 or 100 to a day. -#}
{% macro calendar_of(days) -%}
    select
        operating_day,
        role,
        interval_start,
        hour_of(interval_start) as hour_start,
        hour(central(interval_start)) + 1 as hour_ending,
        central(interval_start) = central(interval_start - interval 1 hour) as is_repeated_hour
    from (
        select
            operating_day,
            role,
            unnest(range(midnight(operating_day), midnight(operating_day + 1), interval 15 minute))
                as interval_start
        from {{ days }}
    )
{%- endmacro %}

{#- The same number for all the hours of one unbroken run. -#}
{% macro run_of_hours(partition) -%}
    epoch(interval_start)::bigint // 3600
    - dense_rank() over (partition by {{ partition }} order by interval_start)
{%- endmacro %}
