{{ config(meta={'part': 'occurrences', 'per': 'fire_year'}) }}

with fires as (
    select
        occurrences.*,
        settings.cell_size_m,
        {{ cell_centre('occurrences.x_m', 'settings.cell_size_m') }} as holding_x_m,
        {{ cell_centre('occurrences.y_m', 'settings.cell_size_m') }} as holding_y_m,
        cast(ceil(occurrences.radius_m / settings.cell_size_m) as bigint) as reach_cells
    from {{ ref('int_occurrence_distances') }} as occurrences
    cross join {{ ref('int_settings') }} as settings
    -- The distance rule: a mapped cell within the disc's diameter means the fire is counted already.
    where coalesce(occurrences.distance_m > 2 * occurrences.radius_m, true)
),

grid_columns as (
    select
        *,
        holding_x_m + unnest(generate_series(-reach_cells, reach_cells)) * cell_size_m as cell_x_m
    from fires
    where area_m2 >= cell_size_m ** 2
),

squares as (
    select
        *,
        holding_y_m + unnest(generate_series(-reach_cells, reach_cells)) * cell_size_m as cell_y_m
    from grid_columns
),

discs as (
    select
        fire_id,
        cell_x_m as x_m,
        cell_y_m as y_m,
        cell_size_m ** 2 as mapped_area_m2,
        'disc' as mapping_method
    from squares
    where (cell_x_m - x_m) ** 2 + (cell_y_m - y_m) ** 2 <= radius_m ** 2
)

select * from discs

union all

select
    fires.fire_id,
    fires.holding_x_m as x_m,
    fires.holding_y_m as y_m,
    fires.area_m2 as mapped_area_m2,
    'holding_cell' as mapping_method
from fires
anti join discs on fires.fire_id = discs.fire_id
