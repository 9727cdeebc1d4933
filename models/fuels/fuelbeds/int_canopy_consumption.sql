with potentials as (
    select * from {{ ref('src_fccs_summary') }}
    where rejection is null
),

-- LANDFIRE numbers a disturbed fuelbed as its base fuelbed times 10,000 plus a code from 111 to 533.
fuelbeds as (
    select
        fuelbeds.fuelbed_number,
        case
            when
                own.fuelbed_number is null and fuelbeds.fuelbed_number > 10000
                and fuelbeds.fuelbed_number % 10000 between 111 and 533
                then fuelbeds.fuelbed_number // 10000
            else fuelbeds.fuelbed_number
        end as rated_as
    from {{ ref('int_fuelbeds') }} as fuelbeds
    left join potentials as own on fuelbeds.fuelbed_number = own.fuelbed_number
)

-- French et al. (2014), section 2.3.3.
select
    fuelbeds.fuelbed_number,
    case
        when settings.consume_canopy_consumption_pct is not null then settings.consume_canopy_consumption_pct
        when potentials.fuelbed_number is null then crown.fallback_pct
        when potentials.initiation_potential <= crown.max_quiet_initiation_potential then 0
        else
            potentials.transmissivity_potential * crown.pct_per_transmissivity
            + potentials.spread_potential * crown.pct_per_spread
    end as canopy_consumption_pct,
    case
        when settings.consume_canopy_consumption_pct is not null then 'setting'
        when potentials.fuelbed_number is null then 'default'
        when fuelbeds.rated_as != fuelbeds.fuelbed_number then 'base_fuelbed_potentials'
        else 'crown_fire_potentials'
    end as canopy_method
from fuelbeds
left join potentials on fuelbeds.rated_as = potentials.fuelbed_number
cross join {{ ref('crown_fire_rule') }} as crown
cross join {{ ref('int_settings') }} as settings
