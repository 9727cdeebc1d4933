with rebuilt as (
    select distinct fuel_code
    from {{ ref('int_rebuilt_loads') }}
    where table_name = 'surface_fuel'
)

-- A rebuilt class takes the plots behind its mean. Elsewhere a user's plot table goes before FIA's plots, of which a
-- few would understate the spread.
select plots.*
from {{ ref('int_surface_plots') }} as plots
left join rebuilt on plots.fuel_code = rebuilt.fuel_code
cross join {{ ref('int_settings') }} as settings
qualify
    case
        when rebuilt.fuel_code is not null then plots.origin = 'fia_plots'
        when plots.origin = 'plot_table' then true
        else
            bool_and(plots.origin = 'fia_plots') over (partition by plots.fuel_code)
            and count(*) over (partition by plots.fuel_code) >= settings.monte_carlo_min_fia_plots
    end
