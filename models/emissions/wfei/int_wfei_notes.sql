{{ config(meta={'part': 'wfei'}) }}

select
    'land_cover' as input,
    false as is_rejected,
    'no land-cover layer with the legend flm covers some forest, whose ensemble lacks the FLM members' as reason,
    sum(mapped_area_m2) as area_m2
from {{ ref('int_wfei_cells') }}
where fuelbed_number is not null and flm_model is null
having count(*) > 0

union all by name

select
    'land_cover' as input,
    samples.file,
    false as is_rejected,
    format('code {} is not in the legend flm; add it to legend_flm, or declare it as nodata', samples.code) as reason,
    sum(samples.area_fraction * cells.mapped_area_m2) as area_m2
from {{ ref('int_cover_samples') }} as samples
inner join {{ ref('int_wfei_cells') }} as cells on samples.pixel_key = cells.pixel_key
anti join {{ ref('legend_flm') }} as legend on samples.code = legend.code
where samples.legend = 'flm' and cells.fuelbed_number is not null
group by samples.file, samples.code

union all by name

select
    'fccs_loadings' as input,
    false as is_rejected,
    case
        when wfei_fofem_state = 'off' then 'wfei.fofem: it is false, so the ensemble lacks the FOFEM members'
        else 'FOFEM: not installed, so the ensemble lacks its members; pip install "smokehouse[fofem]"'
    end as reason
from {{ ref('int_settings') }}
where wfei_fofem_state != 'on'

union all by name

select distinct
    'fccs_loadings' as input,
    false as is_rejected,
    format(
        'FOFEM: {} for {} {}, whose ensemble lacks that member',
        runs.problem,
        upper(fuels.loading_model),
        fuels.fuel_name
    ) as reason
from {{ ref('int_wfei_fofem') }} as runs
inner join {{ ref('int_wfei_fuels') }} as fuels on runs.fuel_key = fuels.fuel_key
where runs.problem is not null
