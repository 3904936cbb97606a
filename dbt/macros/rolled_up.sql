{#- A table that outlives a run. The model gives only the months in `run.stale_months`. -#}
{% materialization rolled_up, adapter='duckdb' %}
    {% call statement('main') -%}
        create table if not exists {{ this }} as select * from ({{ sql }}) limit 0;
        delete from {{ this }} where month in (select month from run.stale_months);
        insert into {{ this }} {{ sql }}
    {%- endcall %}
    {% do adapter.commit() %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}
