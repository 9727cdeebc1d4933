{{ config(meta={'per': 'fire_year'}) }}

with event_cells as (
    select * from {{ ref('int_perimeter_cells') }}
    union all by name
    select * from {{ ref('int_occurrence_cells') }}
),

claims as not materialized (
    select
        event_cells.*,
        fires.fire_year,
        fires.burned_area_source,
        fires.start_date as claim_date
    from event_cells
    inner join {{ ref('int_year_fires') }} as fires on event_cells.fire_id = fires.fire_id

    union all by name

    select
        blocks.fire_id,
        blocks.fire_year,
        cells.x_m,
        cells.y_m,
        settings.cell_size_m ** 2 as mapped_area_m2,
        'cell_centre' as mapping_method,
        'mcd64a1' as burned_area_source,
        cells.burn_date as claim_date,
        cells.file,
        cells.row_number
    from {{ ref('int_year_mcd64_cells') }} as cells
    inner join {{ ref('int_year_mcd64_blocks') }} as blocks
        on
            cells.block_x = blocks.block_x
            and cells.block_y = blocks.block_y
            and cells.burn_date = blocks.burn_date
    cross join {{ ref('int_settings') }} as settings
    where cells.claimed_by is null
),

numbered as (
    select
        *,
        0 as earlier_burns
    from claims

    union all by name

    -- Scars have a record of their own, so a cell that no other source maps can burn again within the year.
    select
        scars.*,
        case
            when exists (
                select 1 from claims
                where claims.fire_year = scars.fire_year and claims.x_m = scars.x_m and claims.y_m = scars.y_m
            ) then 0
            else row_number() over (partition by scars.fire_year, scars.x_m, scars.y_m order by scars.claim_date) - 1
        end as earlier_burns
    from {{ ref('int_year_scar_cells') }} as scars
),

keyed as (
    select
        * exclude (earlier_burns),
        -- The keys of adjoining cells are a cell's size apart, which leaves room for the later burns.
        {{ pixel_key('fire_year', 'x_m', 'y_m') }} + earlier_burns as pixel_key,
        list_position(
            ['mtbs', 'incident_perimeter', 'mcd64a1', 'burn_scar', 'occurrence'], burned_area_source
        ) as precedence
    from numbered
)

select
    * exclude (precedence),
    -- A cell burns once in a fire year.
    row_number() over (partition by pixel_key order by precedence, claim_date, fire_id) = 1 as is_first_claim
from keyed
