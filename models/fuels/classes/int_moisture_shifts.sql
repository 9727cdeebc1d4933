{{ config(meta={'part': 'continuous', 'per': 'fire_year', 'repeats': true}) }}

{{ moisture_shifts(
    ref('int_fuel_cells'),
    ref('moisture_regimes'),
    ref('int_completeness'),
    ref('int_forest_components'),
    ref('int_log_equations'),
) }}
