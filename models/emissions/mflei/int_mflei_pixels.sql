{{ config(materialized='view', meta={'part': 'mflei', 'per': 'fire_year'}) }}

select
    emissions.* exclude (mapped_load_cv, mapped_load_cv_method),
    fuel_types.fire_type as factor_group,
    round(
        bins.cv_step * least(
            greatest(round(coalesce(emissions.mapped_load_cv, bins.default_cv) / bins.cv_step), 1), bins.cv_bins
        ),
        6
    ) as load_cv,
    case
        when emissions.mapped_load_cv is not null then emissions.mapped_load_cv_method
        when bins.fuel_code is not null then 'assumed'
    end as load_cv_method
from {{ ref('int_mflei_emissions') }} as emissions
left join {{ ref('rangeland_spreads') }} as bins on emissions.fuel_code = bins.fuel_code
left join {{ ref('fuel_types') }} as fuel_types on emissions.fuel_code = fuel_types.fuel_code
