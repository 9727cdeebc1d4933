{#- The code that covers most of each cell, in each land-cover layer of one legend. A tie goes to the lower code. -#}
{% macro majority_codes(legend) -%}
    select
        pixel_key,
        layer,
        arg_min(code, (-round(area_fraction, 9), code)) as code
    from {{ ref('int_cover_samples') }}
    where legend = '{{ legend }}'
    group by pixel_key, layer
{%- endmacro %}
