{{ config(meta={'part': 'mcd64'}) }}

with cells as (
    select
        x_m,
        y_m,
        burn_date,
        min(file) as file,
        arg_min(row_number, (file, row_number)) as row_number
    from {{ ref('src_mcd64_cells') }}
    where rejection is null
    group by all
),

-- The window catches the January cells of a fire that began the year before.
claims as (
    select
        cells.x_m,
        cells.y_m,
        cells.burn_date,
        bool_or(cells.burn_date between fires.window_start and fires.window_end) as is_in_window,
        min(fires.fire_id) as claimed_by
    from cells
    inner join {{ ref('int_mcd64_perimeter_cells') }} as mapped on cells.x_m = mapped.x_m and cells.y_m = mapped.y_m
    inner join {{ ref('int_fire_windows') }} as fires on mapped.fire_id = fires.fire_id
    where year(cells.burn_date) = fires.fire_year or cells.burn_date between fires.window_start and fires.window_end
    group by all
)

select
    cells.*,
    {{ block('cells.x_m', 'settings.grouping_block_m') }} as block_x,
    {{ block('cells.y_m', 'settings.grouping_block_m') }} as block_y,
    claims.claimed_by,
    claims.is_in_window
from cells
left join claims on cells.x_m = claims.x_m and cells.y_m = claims.y_m and cells.burn_date = claims.burn_date
cross join {{ ref('int_settings') }} as settings
