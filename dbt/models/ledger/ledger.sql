{% set by_resource = [ref('damwamt'), ref('rucmwamt'), ref('ruccbamt'), ref('rucdcamt'), ref('swmwamt')] %}
{% set by_point = [ref('daesamt'), ref('daepamt')] %}
{% set by_qse = [
    ref('pcruamt'), ref('pcrdamt'), ref('pcrramt'), ref('pcnsamt'), ref('pcecramt'),
    ref('dapcruoamt'), ref('dapcrdoamt'), ref('dapcrroamt'), ref('dapcnsoamt'), ref('dapcecroamt')
] %}

{% for charge in by_resource + by_point + by_qse %}
    select
        operating_day,
        interval_start,
        upper('{{ charge.identifier }}') as charge,
        qse,
        {{ 'resource' if loop.index <= by_resource | length else 'null::varchar' }} as resource,
        {{ 'settlement_point' if loop.revindex > by_qse | length else 'null::varchar' }} as settlement_point,
        amount,
        notes
    from {{ charge }}
    {{ 'union all' if not loop.last }}
{% endfor %}
