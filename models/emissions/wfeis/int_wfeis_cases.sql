{{ config(meta={'per': 'fire_year', 'repeats': true}) }}

{{ consume(wfeis_cases(ref('int_wfeis_cells')), ref('int_fuelbeds')) }}
