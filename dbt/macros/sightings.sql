{#- Every HSL in the given reports and in the determinants. -#}
{% macro hsl_sightings(dam, cop, sced, determinants) -%}
    {% for report in [dam, cop, sced] -%}
        select operating_day, resource, hsl from {{ report }}
        union all
    {% endfor -%}
    select operating_day, resource, value as hsl from {{ determinants }}
    where determinant = 'HSL' and resource is not null
{%- endmacro %}
