-- Each estimate for a fire's local day beside the mean of that day's transects.
with in_situ as (
    select
        fire,
        local_date,
        quantity,
        count(in_situ_kg_s) as transects,
        avg(in_situ_kg_s) as in_situ_kg_s
    from pairs
    where estimate = 'snapshot'
    group by all
),

-- Both means are of the same transects.
at_transects as (
    select
        fire,
        local_date,
        quantity,
        estimate,
        count(*) as transects,
        avg(in_situ_kg_s) as in_situ_kg_s,
        avg(estimated_kg_s) as estimated_kg_s
    from pairs
    where in_situ_kg_s is not null and estimated_kg_s is not null
    group by all
),

snapshot_days as (
    select
        fire_days.fire,
        fire_days.local_date,
        if(count(hours.carbon_kg) = count(hours.fire_id), coalesce(sum(hours.carbon_kg), 0), null) as carbon_kg,
        if(count(hours.pm25_kg) = count(hours.fire_id), coalesce(sum(hours.pm25_kg), 0), null) as pm25_kg
    from fire_days
    left join hours
        on
            fire_days.fire_id = hours.fire_id
            and fire_days.local_date = (hours.hour_start_utc + to_hours(fire_days.utc_offset_hours))::date
    where fire_days.fire_id is not null
    group by all
),

whole_days as (
    select
        fire,
        local_date,
        'snapshot_24h' as estimate,
        unnest(['carbon', 'pm']) as quantity,
        unnest([carbon_kg, pm25_kg]) / 86400 as estimated_kg_s
    from snapshot_days
    union all by name
    select * from grid_days
),

estimates as (
    select * from at_transects
    union all by name
    select
        whole_days.*,
        in_situ.transects,
        in_situ.in_situ_kg_s
    from whole_days
    inner join in_situ
        on
            whole_days.fire = in_situ.fire and whole_days.local_date = in_situ.local_date
            and whole_days.quantity = in_situ.quantity
)

select
    estimates.fire,
    estimates.local_date,
    estimates.quantity,
    estimates.estimate,
    estimates.transects,
    estimates.in_situ_kg_s,
    estimates.in_situ_kg_s * of_in_situ.uncertainty_percent / 100 as in_situ_uncertainty_kg_s,
    estimates.estimated_kg_s,
    estimates.estimated_kg_s * of_estimate.uncertainty_percent / 100 as estimated_uncertainty_kg_s,
    estimates.note
from estimates
inner join uncertainties as of_in_situ on of_in_situ.estimate = 'in_situ' and estimates.quantity = of_in_situ.quantity
left join uncertainties as of_estimate
    on estimates.estimate = of_estimate.estimate and estimates.quantity = of_estimate.quantity
order by estimates.fire, estimates.local_date, estimates.quantity, estimates.estimate
