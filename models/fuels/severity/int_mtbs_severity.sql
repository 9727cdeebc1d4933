{{ config(meta={'per': 'fire_year'}) }}

with samples as (
    select * from {{ ref('int_severity_samples') }}
    where rejection is null
),

-- A fire's own raster sets its year's mosaic aside.
fires as (
    select
        fire_id,
        bool_or(is_own_raster) as is_own_raster
    from samples
    group by fire_id
),

votes as (
    select
        {% for number in range(1, 7) %}
            round(sum(samples.class_{{ number }}_fraction), 9) as class_{{ number }},
        {% endfor %}
        samples.pixel_key
    from samples
    inner join fires on samples.fire_id = fires.fire_id and samples.is_own_raster = fires.is_own_raster
    group by samples.pixel_key
),

-- A tie goes to the lower class.
majorities as (
    select
        pixel_key,
        list_position(
            [class_1, class_2, class_3, class_4, class_5, class_6],
            greatest(class_1, class_2, class_3, class_4, class_5, class_6)
        ) as severity_class
    from votes
),

classed as (
    select
        cells.pixel_key,
        cells.fire_id,
        coalesce(majorities.severity_class, 6) as severity_class
    from {{ ref('int_mapped_cells') }} as cells
    semi join fires on cells.fire_id = fires.fire_id
    left join majorities on cells.pixel_key = majorities.pixel_key
),

shares as (
    select
        fire_id,
        severity_class as burn_severity,
        sum(count(*)) over (partition by fire_id order by severity_class)
        / sum(count(*)) over (partition by fire_id) as cumulative_fraction
    from classed
    where severity_class <= 4
    group by fire_id, severity_class
),

unclassed as (
    select
        classed.*,
        {{ uniform_draw('settings.seed', 'severity', 'classed.pixel_key') }} as draw
    from classed
    cross join {{ ref('int_settings') }} as settings
    where classed.severity_class > 4
)

select
    pixel_key,
    severity_class as burn_severity,
    'mtbs' as severity_method
from classed
where severity_class <= 4

union all

-- A fire with no cell of class 1 to 4 has no shares to draw from, and falls to its cover's.
select
    unclassed.pixel_key,
    shares.burn_severity,
    case unclassed.severity_class when 5 then 'reassigned_greenness' else 'reassigned_masked' end as severity_method
from unclassed
asof join shares on unclassed.fire_id = shares.fire_id and unclassed.draw < shares.cumulative_fraction
