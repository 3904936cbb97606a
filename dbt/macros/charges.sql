{#- A QSE's total adds rounded amounts, and is unsettled while any member is. -#}
{% macro qse_total(charge) -%}
    select
        operating_day,
        interval_start,
        qse,
        count(*) as members,
        count(*) - count(amount) as unsettled_members,
        sum(amount)::decimal(18, 2) as settled_amount,
        if(count(amount) = count(*), sum(amount), null)::decimal(18, 2) as amount,
        all_notes(notes) as notes
    from {{ charge }}
    group by all
{%- endmacro %}

{#- One service's rows of `ancillary_payments`. -#}
{% macro ancillary_charge(payments, service, has_resource) -%}
    select operating_day, interval_start, qse, service, has_resource, awarded_mw, mcpc, amount, notes
    from {{ payments }}
    where service = '{{ service }}' and has_resource = {{ has_resource }}
{%- endmacro %}
