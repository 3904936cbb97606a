{#- The named determinants from `supplied`, one column each, by holder and time. -#}
{% macro supplied_columns(supplied, time_column, names) -%}
    select
        holder,
        {{ time_column }}
        {%- for name in names %},
            max(value) filter (where column_name = '{{ name }}') as {{ name }}
        {%- endfor %}
    from (select *, concat_ws('_', lower(determinant), start_type) as column_name from {{ supplied }})
    where column_name in ('{{ names | join("', '") }}')
    group by all
{%- endmacro %}
