{{ config(meta={'per': 'fire_year', 'repeats': true}) }}

{{ wfeis_factors(ref('dim_wfeis_factors')) }}
