{{ config(meta={'per': 'fire_year'}) }}

with shares as (
    select
        severity_group,
        burn_severity,
        sum(share_percent) over (partition by severity_group order by burn_severity)
        / sum(share_percent) over (partition by severity_group) as cumulative_fraction
    from {{ ref('severity_shares') }}
    where share_percent > 0
),

mapped as (
    select * from {{ ref('int_mtbs_severity') }}
),

unmapped as (
    select
        cover.pixel_key,
        fuel_types.severity_group,
        {{ uniform_draw('settings.seed', 'severity', 'cover.pixel_key') }} as draw
    from {{ ref('int_cell_cover') }} as cover
    anti join mapped on cover.pixel_key = mapped.pixel_key
    inner join {{ ref('fuel_types') }} as fuel_types on cover.fuel_code = fuel_types.fuel_code
    cross join {{ ref('int_settings') }} as settings
)

select * from mapped

union all

select
    unmapped.pixel_key,
    shares.burn_severity,
    'cover_distribution' as severity_method
from unmapped
asof join shares on unmapped.severity_group = shares.severity_group and unmapped.draw < shares.cumulative_fraction
