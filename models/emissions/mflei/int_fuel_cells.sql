{{ config(meta={'part': 'mflei_mapping', 'per': 'fire_year'}) }}

-- A table, not a view: in a large year, these joins would leave the writer of the pixels no memory.
with rangeland as (
    select
        samples.pixel_key,
        samples.load_g_m2 / 1000 as load_kg_m2,
        case cover.fuel_code
            when 1 then samples.herb_cv
            -- The paper takes half the range of a shrub load for its standard deviation.
            when 2 then abs(samples.shrub_high_g_m2 - samples.shrub_low_g_m2) / 2 / nullif(samples.load_g_m2, 0)
        end as load_cv
    from {{ ref('int_rangeland_samples') }} as samples
    inner join {{ ref('int_cell_cover') }} as cover on samples.pixel_key = cover.pixel_key
)

-- A user's map of loads or spreads comes before the modelled ones.
select
    cells.fire_id,
    cells.fire_year,
    cells.burn_date,
    cells.longitude,
    cells.latitude,
    cells.x_m,
    cells.y_m,
    cells.state,
    cells.county_fips,
    cells.region,
    cells.mapped_area_m2,
    cover.fuel_code,
    severity.burn_severity,
    moisture.moisture_regime,
    moisture.moisture_1000h_percent,
    moisture.moisture_source,
    coalesce(rangeland.load_kg_m2, modelled.load_kg_m2) as rangeland_load_kg_m2,
    coalesce(rangeland.load_cv, modelled.load_cv) as mapped_load_cv,
    case when rangeland.load_cv is null then modelled.load_cv_method else 'spread_map' end as mapped_load_cv_method,
    cells.burned_area_source,
    cells.mapping_method,
    cells.burn_date_method,
    coalesce(severity.severity_method, 'none') as severity_method,
    cover.cover_method,
    case when rangeland.load_kg_m2 is null then modelled.load_method else 'rangeland_map' end as rangeland_load_method,
    moisture.moisture_method
from {{ ref('int_dated_cells') }} as cells
left join {{ ref('int_cell_cover') }} as cover on cells.pixel_key = cover.pixel_key
left join {{ ref('int_cell_severity') }} as severity on cells.pixel_key = severity.pixel_key
left join {{ ref('int_cell_moisture') }} as moisture on cells.pixel_key = moisture.pixel_key
left join rangeland on cells.pixel_key = rangeland.pixel_key
left join {{ ref('int_modelled_rangeland') }} as modelled on cells.pixel_key = modelled.pixel_key
