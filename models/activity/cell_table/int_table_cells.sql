{{ config(materialized='view', meta={'part': 'cell_table', 'per': 'fire_year'}) }}

with codes as (
    select * from {{ ref('published_codes') }}
),

-- The table's own east and west codes stand. Only groups without a fuel load are recoded.
recodes as (
    select recodes.*
    from {{ ref('fuel_code_recodes') }} as recodes
    anti join {{ ref('fuel_types') }} as fuel_types on recodes.mapped_fuel_code = fuel_types.fuel_code
)

select
    blocks.fire_id,
    blocks.fire_year,
    pixels.burn_date,
    pixels.longitude,
    pixels.latitude,
    pixels.x_m,
    pixels.y_m,
    states.state,
    pixels.county_fips,
    states.region,
    settings.cell_size_m ** 2 as mapped_area_m2,
    coalesce(
        case when states.is_western then recodes.western_fuel_code else recodes.eastern_fuel_code end,
        pixels.fuel_code
    ) as fuel_code,
    case when pixels.severity_class between 1 and 4 then pixels.severity_class end as burn_severity,
    coalesce(regimes.moisture_regime, settings.defaults_moisture_regime) as moisture_regime,
    cast(null as double) as moisture_1000h_percent,
    cast(null as varchar) as moisture_source,
    case when pixels.fuel_code in (1, 2) then pixels.prefire_fuel_g_m2 / 1000 end as rangeland_load_kg_m2,
    cast(null as double) as mapped_load_cv,
    cast(null as varchar) as mapped_load_cv_method,
    coalesce(sources.method, 'unstated') as burned_area_source,
    'cell_table' as mapping_method,
    coalesce(date_methods.method, 'cell_table') as burn_date_method,
    case when pixels.severity_class between 1 and 4 then 'cell_table' else 'none' end as severity_method,
    'cell_table' as cover_method,
    'cell_table' as rangeland_load_method,
    case when regimes.moisture_regime is null then 'default' else 'cell_table' end as moisture_method
from {{ ref('int_year_table_rows') }} as pixels
inner join {{ ref('int_year_table_blocks') }} as blocks
    on pixels.block_x = blocks.block_x and pixels.block_y = blocks.block_y and pixels.burn_date = blocks.burn_date
left join {{ ref('states') }} as states on left(pixels.county_fips, 2) = states.state_fips
left join recodes on pixels.fuel_code = recodes.mapped_fuel_code
left join {{ ref('moisture_regimes') }} as regimes on pixels.moisture_class = regimes.moisture_class
left join codes as sources on pixels.burn_source = sources.code and sources.field = 'burn_source'
left join codes as date_methods on pixels.burnday_source = date_methods.code and date_methods.field = 'burnday_source'
cross join {{ ref('int_settings') }} as settings
where pixels.rejection is null
