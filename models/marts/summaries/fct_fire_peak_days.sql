{{ config(meta={'part': 'inventory', 'per': 'fire_year'}) }}

select
    fire_id,
    -- Equal days tie, whatever the order of their sums does to the last digit.
    arg_min(burn_date, (-round(pm25_kg, 6), burn_date)) as peak_date,
    count(*) as emitting_days,
    max(pm25_kg) as peak_pm25_kg,
    max(pm25_kg) / fsum(pm25_kg) as peak_pm25_fraction
from {{ ref('fct_fire_daily_emissions') }}
where pm25_kg > 0
group by fire_id
