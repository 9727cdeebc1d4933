{{ config(materialized='view', meta={'part': 'wfeis', 'per': 'fire_year'}) }}

with pixels as (
    {{ wfeis_pixels(ref('int_wfeis_cells'), ref('int_wfeis_cases'), ref('int_fuelbeds'), ref('int_wfeis_factors')) }}
)

select
    *,
    ecoregion as consume_ecoregion,
    fm_litter_pct as moisture_litter_percent
from pixels
