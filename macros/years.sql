{#- The year that is being built, for the slices in models/years. Where all years are built at once, as under plain
    `dbt build`, no variable is set and every row belongs. -#}

{% macro is_this_year(year) -%}
    (getvariable('this_year') is null or {{ year }} = getvariable('this_year'))
{%- endmacro %}


{% macro first_day() -%}
    coalesce(getvariable('first_day'), date '-infinity')
{%- endmacro %}


{% macro last_day() -%}
    coalesce(getvariable('last_day'), date 'infinity')
{%- endmacro %}
