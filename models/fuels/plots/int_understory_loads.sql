{{ config(meta={'part': 'plots'}) }}

with given as (
    select
        unnest(fuel_codes) as fuel_code,
        load_kg_m2,
        weight
    from {{ ref('int_understory_rows') }}
    where rejection is null
)

select
    fuel_code,
    load_kg_m2,
    weight
from given
union all
-- A user's table goes before the carbon map.
select
    bins.fuel_code,
    bins.load_kg_m2,
    bins.pixels as weight
from {{ ref('int_understory_bins') }} as bins
cross join {{ ref('int_settings') }} as settings
where bins.fuel_code not in (select given.fuel_code from given)
qualify sum(bins.pixels) over (partition by bins.fuel_code) >= settings.tables_min_plots
