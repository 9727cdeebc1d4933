{#- The linter takes a loop inside a macro's query for the top level. -#}
-- noqa: disable=LT02

{% macro wfeis_species() -%}
    {{- return(['co2', 'co', 'ch4', 'pm25', 'pm10', 'nmhc']) -}}
{%- endmacro %}


{#- What differs between the cases of one build. The canopy share follows from the fuelbed. -#}
{% macro wfeis_case_columns() -%}
    {{- return(['fuelbed_number', 'ecoregion', 'is_spring', 'fm_1000hr_pct', 'fm_duff_pct', 'fm_litter_pct']) -}}
{%- endmacro %}


{% macro same_wfeis_case(left, right) -%}
    {%- for column in wfeis_case_columns() -%}
        {{ ' and ' if not loop.first }}{{ left }}.{{ column }} = {{ right }}.{{ column }}
    {%- endfor -%}
{%- endmacro %}


{#- The distinct conditions of some cells, as consume() takes them. -#}
{% macro wfeis_cases(cells) -%}
    (
        select distinct
            cells.fuelbed_number,
            cells.ecoregion,
            cells.is_spring,
            cells.fm_1000hr_pct,
            cells.fm_duff_pct,
            cells.fm_litter_pct,
            cells.canopy_consumption_pct,
            cells.shrub_blackened_pct,
            0 as pile_blackened_pct,
            100 as duff_pct_available,
            100 as sound_cwd_pct_available,
            100 as rotten_cwd_pct_available
        from {{ cells }} as cells
        where cells.fuelbed_number is not null
    )
{%- endmacro %}


{#- The cells with their loads and masses, from the result of consume() and a struct of factors per species. -#}
{% macro wfeis_pixels(cells, cases, fuelbeds, factors) -%}
    {%- set species_names = ['co2', 'co', 'ch4', 'pm25'] %}

    with rates as (
        select
            cases.*,
            (
                {% for name in consume_strata() %}
                    {{ '+ ' if not loop.first }}fuelbeds.{{ name }}_load
                {% endfor %}
            ) * {{ kg_m2_per_ton_acre() }} as load_kg_m2,
            {% for species in species_names -%}
                (
                    {% for phase in consume_phases() -%}
                        {{ '+ ' if not loop.first }}{{ consume_lb_per_acre(phase, 'cases', 'factors.' ~ species) }}
                    {% endfor %}
                ) / 2000 * {{ kg_m2_per_ton_acre() }} as {{ species }}_kg_m2,
            {% endfor -%}
            (cases.flaming_tons_per_acre + cases.smoldering_tons_per_acre + cases.residual_tons_per_acre)
            * {{ kg_m2_per_ton_acre() }} as consumed_kg_m2
        from {{ cases }} as cases
        inner join {{ fuelbeds }} as fuelbeds on cases.fuelbed_number = fuelbeds.fuelbed_number
        left join {{ factors }} as factors on cases.fuelbed_number = factors.fuelbed_number
    )

    select
        cells.*,
        case when cells.cover = 'non_fuel' then 0 else rates.load_kg_m2 end as prefire_fuel_kg_m2,
        case when cells.fuelbed_number is null then 'none' else 'fuelbed' end as loading_method,
        cells.mapped_area_m2 * cast(cells.cover != 'non_fuel' as integer) as burned_area_m2,
        {% for species in species_names -%}
            case
                when cells.cover = 'non_fuel' or rates.consumed_kg_m2 = 0 then 0
                else cells.mapped_area_m2 * rates.{{ species }}_kg_m2
            end as {{ species }}_kg,
        {% endfor -%}
        case when cells.cover = 'non_fuel' then 0 else cells.mapped_area_m2 * rates.consumed_kg_m2 end
            as fuel_consumed_kg
    from {{ cells }} as cells
    left join rates on {{ same_wfeis_case('cells', 'rates') }}
{%- endmacro %}


{#- One row per fuelbed, with a struct for each species. A species that the factor set lacks stays null. -#}
{% macro wfeis_factors(factor_rows) -%}
    select
        {% for species in wfeis_species() %}
            any_value(factors) filter (where factors.species = '{{ species }}') as {{ species }},
        {% endfor %}
        factors.fuelbed_number
    from {{ factor_rows }} as factors
    group by factors.fuelbed_number
{%- endmacro %}
