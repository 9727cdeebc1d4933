{#- A short ton in kilograms over an acre in square metres, both exact. -#}
{% macro kg_m2_per_ton_acre() -%}
    (907.18474 / 4046.8564224)
{%- endmacro %}


{% macro kg_m2_per_lb_acre() -%}
    ({{ kg_m2_per_ton_acre() }} / 2000)
{%- endmacro %}
