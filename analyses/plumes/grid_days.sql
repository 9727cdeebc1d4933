-- GFED's and FEER's mean rates on each local day of a fire.
with sampled as (
    select
        fire_days.fire,
        fire_days.local_date,
        cells.grid,
        cells.utc_date,
        -- The sums of equations 2 and 4.
        sum(cells.flux_kg_m2_s * cells.area_m2) as rate_kg_s,
        count(*) - count(cells.flux_kg_m2_s) as missing_cells,
        if(cells.grid = 'gfed', parameters.gfed_reach_degrees, parameters.feer_reach_degrees) as reach,
        if(cells.utc_date = fire_days.local_date, parameters.same_day_fraction, 1 - parameters.same_day_fraction)
            as weight
    from fire_days
    cross join parameters
    inner join grid_cells as cells on cells.utc_date - fire_days.local_date in (0, 1)
    -- Open on one side, so that a fire on a cell's centre gets two cells by two like any other.
    where
        round(cells.longitude - fire_days.longitude, 9) > -reach
        and round(cells.longitude - fire_days.longitude, 9) <= reach
        and round(cells.latitude - fire_days.latitude, 9) > -reach
        and round(cells.latitude - fire_days.latitude, 9) <= reach
    group by all
),

shifted as (
    select
        fire,
        local_date,
        grid,
        if(count(rate_kg_s) = 2, sum(weight * rate_kg_s), null) as rate_kg_s,
        sum(missing_cells) as missing_cells
    from sampled
    group by all
),

-- GFED's cells hold carbon, FEER's particles.
quantities as (
    select
        'gfed' as grid,
        unnest(['carbon', 'pm']) as quantity,
        unnest([1, gfed_pm_g_kg / 1000 / gfed_carbon_fraction]) as factor
    from parameters
    union all
    select
        'feer' as grid,
        'pm' as quantity,
        1 as factor
)

select
    fire_days.fire,
    fire_days.local_date,
    grids.grid as estimate,
    quantities.quantity,
    shifted.rate_kg_s * quantities.factor as estimated_kg_s,
    case
        when fire_days.longitude is null then 'the position of the fire is unknown'
        when shifted.rate_kg_s is null then 'the files have no value there on that UTC day or the next'
        when shifted.missing_cells > 0 then shifted.missing_cells || ' missing values are left out of the sums'
    end as note
from fire_days
cross join grids
inner join quantities on grids.grid = quantities.grid
left join shifted
    on fire_days.fire = shifted.fire and fire_days.local_date = shifted.local_date and grids.grid = shifted.grid
