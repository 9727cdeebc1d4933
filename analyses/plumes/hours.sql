-- The matched fires' hours. A day's carbon follows its fuel through the hours.
with carbon as (
    select
        fire_id,
        burn_date,
        emitted_kg
    from fct_species_emissions
    where species = 'carbon'
)

select
    hourly.fire_id,
    hourly.hour_start_utc,
    hourly.hourly_method,
    hourly.pm25_kg,
    if(
        hourly.fuel_consumed_kg = 0,
        0,
        carbon.emitted_kg * hourly.fuel_consumed_kg
        / sum(hourly.fuel_consumed_kg) over (partition by hourly.fire_id, hourly.burn_date)
    ) as carbon_kg
from fct_fire_hourly_emissions as hourly
left join carbon on hourly.fire_id = carbon.fire_id and hourly.burn_date = carbon.burn_date
where hourly.fire_id in (select fire_id from matches)
