with hours as (
    select
        hours.operating_day,
        hours.interval_start,
        hours.resource,
        hours.moc as supplied,
        coalesce(hours.is_contracted, false) as is_contracted,
        case
            when hours.moc is not null then 'supplied'
            when hours.is_storage then 'storage'
            when costs.resource is null then 'generic'
            else 'verifiable'
        end as moc_method,
        -- 5.6.1(11) zeroes a lapsed resource's O&M, and (8)(d) caps a PPA's at its reference's.
        costs.is_lapsed and days.cost_lapse_rule = 'current' as is_om_zeroed,
        costs.is_ppa and costs.ppa_reference is not null as is_om_capped,
        if(is_om_capped, lesser(costs.om, reference.om), costs.om) as approved_om,
        concat_ws(
            '; ',
            need(costs.om, 'om in verifiable_costs'),
            missing(is_om_capped and reference.om is null, 'om of the PPA reference ' || costs.ppa_reference)
        ) as om_notes,
        estimate(
            costs.resource is null and hours.has_approved_costs is not false,
            'the generic cap, since no verifiable costs are on file'
        ) as cost_notes,
        days.* exclude (operating_day)
    from {{ ref('resource_hours') }} as hours
    inner join {{ ref('days') }} as days using (operating_day)
    left join {{ ref('approved_costs') }} as costs using (operating_day, resource)
    left join {{ ref('approved_costs') }} as reference
        on costs.ppa_reference = reference.resource and hours.operating_day = reference.operating_day
),

points as (
    select operating_day, resource, 'verifiable' as moc_method, unnest(ihr_mw) as mw, unnest(ihr_points) as ihr
    from {{ ref('heat_rate_curves') }}
),

terms as (
    select
        hours.* exclude (approved_om),
        points.mw,
        generic.gihr,
        fuel.fprc,
        if(spot.resource is null, 0, spot.wafp) as wafp,
        points.ihr + if(quick.resource is null, 0, quick.ihr_rise) as ihr,
        if(hours.is_om_zeroed, 0, hours.approved_om + if(quick.resource is null, 0, quick.quick_start_om)) as base_om,
        if(hours.moc_rule = 'cfmlt', factors.cfmlt, 1) as multiplier,
        concat_ws('; ', need(hours.moc_rule, 'a moc rule for the day'), hours.fip_notes, generic.notes, spot.notes)
            as generic_notes,
        concat_ws(
            '; ',
            need(points.ihr, 'ihr in heat_rates'),
            if(hours.is_om_zeroed, null, hours.om_notes),
            fuel.notes,
            quick.notes,
            if(hours.moc_rule = 'cfmlt', factors.notes, null)
        ) as verifiable_notes
    from hours
    inner join {{ ref('gihr') }} as generic using (operating_day, resource)
    inner join {{ ref('cfmlt') }} as factors using (operating_day, resource)
    left join points using (operating_day, resource, moc_method)
    left join {{ ref('wafp') }} as spot using (interval_start, resource)
    left join {{ ref('fprc') }} as fuel using (interval_start, resource)
    left join {{ ref('quick_start_om') }} as quick using (interval_start, resource)
),

-- 4.4.9.4.1(1)(a): a contracted resource's O&M rises until its lowest point is above VOLL.
lowest as (
    select resource, interval_start, min(ihr * fprc) as fuel_cost
    from terms
    where is_contracted
    group by all
),

raised as (
    select
        terms.*,
        if(
            terms.is_contracted,
            greater(terms.base_om, (terms.voll + 0.01) / terms.multiplier - lowest.fuel_cost),
            terms.base_om
        ) as om,
        terms.gihr * greater(terms.fip, terms.wafp) as generic_cap
    from terms
    left join lowest using (resource, interval_start)
)

select
    operating_day,
    interval_start,
    resource,
    mw,
    moc_method,
    gihr,
    fip,
    wafp,
    ihr,
    fprc,
    om,
    multiplier,
    case moc_method
        when 'supplied' then supplied
        when 'storage' then rtswcap
        when 'generic' then if(is_contracted, greater(generic_cap, voll + 0.01), generic_cap)
        else greater(generic_cap, (ihr * fprc + om) * multiplier)
    end as moc,
    case moc_method
        when 'storage' then if(rtswcap_rule = 'swcap', swcap_notes, day_notes)
        when 'generic' then concat_ws('; ', generic_notes, cost_notes)
        when 'verifiable' then concat_ws('; ', generic_notes, verifiable_notes)
    end as notes
from raised
