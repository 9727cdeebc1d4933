select
    cases.* exclude (rejection),
    case
        when cases.rejection is not null then cases.rejection
        when fuelbeds.fuelbed_number is null
            then concat('fuelbed_number: ''', cases.fuelbed_number, ''' is not in fccs_loadings; correct it')
    end as rejection
from {{ ref('src_consume_cases') }} as cases
left join {{ ref('int_fuelbeds') }} as fuelbeds on cases.fuelbed_number = fuelbeds.fuelbed_number
