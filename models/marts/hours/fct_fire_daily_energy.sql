{{ config(meta={'part': 'top_down'}) }}

with parts as (
    select
        fire_id,
        burn_date,
        source,
        energy_method,
        fsum(energy_mj) as energy_mj
    from {{ ref('int_top_down_hours') }}
    group by all
),

sources as (
    select
        fire_id,
        burn_date,
        arg_max(source, (energy_mj, source, energy_method)) as sensor,
        arg_max(energy_method, (energy_mj, source, energy_method)) as energy_method,
        fsum(energy_mj) as energy_mj
    from parts
    group by fire_id, burn_date
),

coefficients as (
    select
        fire_id,
        burn_date,
        coefficient_method,
        fsum(energy_mj * coefficient_kg_mj) as tpm_kg
    from {{ ref('int_top_down_cells') }}
    group by all
)

select
    sources.fire_id,
    sources.burn_date,
    sources.sensor,
    sources.energy_method,
    sources.energy_mj,
    fsum(coefficients.tpm_kg) / sources.energy_mj as coefficient_kg_mj,
    arg_max(coefficients.coefficient_method, (coefficients.tpm_kg, coefficients.coefficient_method))
        as coefficient_method,
    fsum(coefficients.tpm_kg) as tpm_kg
from sources
inner join coefficients on sources.fire_id = coefficients.fire_id and sources.burn_date = coefficients.burn_date
group by sources.fire_id, sources.burn_date, sources.sensor, sources.energy_method, sources.energy_mj
