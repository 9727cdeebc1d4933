{#- Steps of a build that are not models. `smokehouse.pipeline.plugin` carries them out. -#}
-- The file renders no SQL, so the indent rule would flatten its Jinja.
-- noqa: disable=LT02

{% macro call_plugin(step, relation=none, arguments=none) -%}
    {%- if execute -%}
        {%- do adapter.store_relation('smokehouse', relation, [], '', step, arguments) -%}
    {%- endif -%}
{%- endmacro %}


{% macro check_configuration() -%}
    {%- set is_configured_test = flags.WHICH == 'test' and env_var('SMOKEHOUSE_CONFIG', '') -%}
    {%- if execute and (flags.WHICH in ['build', 'run', 'seed'] or is_configured_test) -%}
        {{- call_plugin('check_configuration', arguments=graph.nodes) -}}
    {%- endif -%}
{%- endmacro %}


{#- Plain dbt runs every node. One that this build does not want gets its columns and no rows, so a test passes. -#}
{% macro unless_off(query) -%}
    {{- return('select * from (\n' ~ query ~ '\n) limit 0' if is_off() else query) -}}
{%- endmacro %}


{#- The plugin can answer only by filling a list. -#}
{% macro is_off() -%}
    {%- set off = [] -%}
    {%- do call_plugin('list_off', arguments=off) -%}
    {{- return(model.name in off) -}}
{%- endmacro %}


{% macro get_test_sql(main_sql, fail_calc, warn_if, error_if, limit) -%}
    {{- dbt.get_test_sql(unless_off(main_sql), fail_calc, warn_if, error_if, limit) -}}
{%- endmacro %}


{#- Load the user's own table over a seed, where the configuration names one. -#}
{% macro apply_replacement(seed) -%}
    {{- call_plugin('apply_replacement', seed) -}}
{%- endmacro %}


{#- Compute a large view once, into one Parquet file per fire year, and point the view at those files. -#}
{% macro store_by_fire_year(view) -%}
    {{- call_plugin('store_by_fire_year', view) -}}
{%- endmacro %}


{#- Publish only after a `dbt build` in which every seed, model and data test ran and passed. -#}
{% macro publish_snapshot(results) -%}
    {%- if execute and flags.WHICH == 'build' -%}
        {%- set passed = results
            | selectattr('status', 'in', ['success', 'pass']) | map(attribute='node.unique_id') | list -%}
        {%- set nodes = graph.nodes.values()
            | selectattr('resource_type', 'in', ['seed', 'model', 'test']) | list -%}
        {%- if passed | length == results | length and not nodes | rejectattr('unique_id', 'in', passed) | list -%}
            {{- call_plugin('publish_snapshot', arguments=results) -}}
        {%- else -%}
            {%- do log('No snapshot: not every seed, model and test ran and passed.', info=true) -%}
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}
