{{ config(meta={'per': 'fire_year', 'repeats': true}) }}

with legends as (
    {% for legend in ['mflei', 'forest_type_group', 'fccs', 'nlcd', 'fbfm40', 'landfire_evt'] %}
        select
            '{{ legend }}' as legend,
            code,
            fuel_code,
            generic_forest
        from {{ ref('legend_' ~ legend) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

seen as (
    select distinct
        legend,
        code
    from {{ ref('int_cover_samples') }}
),

-- LANDFIRE numbers a disturbed FCCS fuelbed as its base fuelbed times 10,000 plus a code from 111 to 533.
candidates as (
    select
        seen.legend,
        seen.code,
        legends.fuel_code,
        legends.generic_forest,
        legends.code as legend_code
    from seen
    left join legends
        on
            seen.legend = legends.legend
            and legends.code in (
                seen.code,
                case
                    when seen.legend = 'fccs' and seen.code > 10000 and seen.code % 10000 between 111 and 533
                        then seen.code // 10000
                end
            )
)

select
    * exclude (legend_code),
    legend_code is not null as is_in_legend
from candidates
qualify row_number() over (partition by legend, code order by legend_code desc) = 1
