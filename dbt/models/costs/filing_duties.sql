with ruc_instructions as (
    select
        days.operating_day,
        instructions.resource,
        day_of(instructions.start_time) as instructed_on,
        row_number() over this_year as instruction_number,
        -- An event lasts at least to the end of its day, so one day holds one event.
        dense_rank() over (
            partition by days.operating_day, instructions.resource, year(day_of(instructions.start_time))
            order by day_of(instructions.start_time)
        ) as event_number
    from {{ ref('days') }} as days
    inner join {{ source('market', 'instructions') }} as instructions
        on days.operating_day >= day_of(instructions.start_time)
    where instructions.kind = 'commit' and instructions.is_opted_out is not true
    window this_year as (
        partition by days.operating_day, instructions.resource, year(day_of(instructions.start_time))
        order by instructions.start_time
    )
),

notices as (
    select
        days.operating_day,
        notices.resource,
        notices.notice_date,
        notices.submitted_on,
        notices.notice_date + 30 as due_on,
        case
            when notices.submitted_on <= due_on then null
            when days.cost_lapse_rule = 'nprr168' then due_on + 1
            -- A deadline in a month's last ten days carries the costs one month further.
            when due_on > last_day(due_on) - 10 then last_day(last_day(due_on) + 1) + 1
            else last_day(due_on) + 1
        end as lapses_on
    from {{ ref('days') }} as days
    inner join {{ source('market', 'cost_notices') }} as notices on days.operating_day >= notices.notice_date
),

duties as (
    select distinct
        operating_day,
        resource,
        'File verifiable costs: five RUC events in a calendar year' as duty,
        instructed_on as triggered_on,
        instructed_on + 30 as due_on,
        date '1900-01-01' as met_by_approval_after
    from ruc_instructions
    where event_number = 5
    union all by name
    select
        operating_day,
        resource,
        'Expect a notice to update: over 50 RUC instructions in a year' as duty,
        instructed_on as triggered_on,
        instructed_on as met_by_approval_after
    from ruc_instructions
    where instruction_number = 51
    union all by name
    select
        operating_day,
        resource,
        'Expect a notice to update: five years since approval' as duty,
        (approved_on + interval 5 year)::date as triggered_on
    from {{ ref('filed_costs') }}
    union all by name
    select
        operating_day,
        resource,
        'Submit updated costs: notice received' as duty,
        notice_date as triggered_on,
        due_on,
        lapses_on,
        submitted_on,
        notice_date as met_by_approval_after
    from notices
)

select
    operating_day,
    resource,
    duties.duty,
    duties.triggered_on,
    duties.due_on,
    if(costs.approved_on > duties.met_by_approval_after, null, duties.lapses_on) as lapses_on,
    case
        when costs.approved_on > duties.met_by_approval_after then 'met'
        when duties.lapses_on <= operating_day then 'lapsed'
        when duties.submitted_on <= operating_day then 'submitted'
        when duties.triggered_on > operating_day then 'upcoming'
        when duties.due_on < operating_day then 'overdue'
        else 'open'
    end as duty_status
from duties
left join {{ ref('filed_costs') }} as costs using (operating_day, resource)
