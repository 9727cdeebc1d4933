{#- dbt's own materializations build under another name and then swap, which is slow for hundreds of small models.
    Nobody reads this database while it is built: readers have the snapshots. So these make the relation in place.
    A model whose part is off gets its columns and no rows. Of hooks, only the post-hook after the commit runs. -#}

{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- set relation = clear_place('table') -%}
    {%- if model.language == 'sql' -%}
        {%- call statement('main') -%}
            {{- create_table_as(false, relation, unless_off(compiled_code)) -}}
        {%- endcall -%}
    {%- else -%}
        {%- call statement('main', language='python') -%}
            {{- create_table_as(false, relation, compiled_code, 'python') -}}
        {%- endcall -%}
        {%- if is_off() -%}
            {%- call statement('empty') -%} delete from {{ relation }} {%- endcall -%}
        {%- endif -%}
    {%- endif -%}
    {{- return(finish_in_place(relation)) -}}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {%- set relation = clear_place('view') -%}
    {%- call statement('main') -%}
        {{- create_view_as(relation, unless_off(compiled_code)) -}}
    {%- endcall -%}
    {{- return(finish_in_place(relation)) -}}
{% endmaterialization %}


{#- A view over records in the warehouse's cache. The Python model returns `cached_source(...)`, which names them. -#}
{% materialization cached, adapter='duckdb', supported_languages=['python'] %}
    {%- set relation = clear_place('view') -%}
    {%- call statement('main', language='python') -%}
        {{- create_table_as(false, relation, compiled_code, 'python') }}
    {%- endcall -%}
    {%- set records = run_query('select records from ' ~ relation).rows[0][0] -%}
    {%- call statement('view') -%}
        drop table {{ relation }};
        create view {{ relation }} as {{ unless_off('select * from ' ~ records) }}
    {%- endcall -%}
    {{- return(finish_in_place(relation)) -}}
{% endmaterialization %}


{% macro clear_place(kind) %}
    {%- do drop_relation_if_exists(load_cached_relation(this)) -%}
    {{- return(this.incorporate(type=kind)) -}}
{% endmacro %}


{% macro finish_in_place(relation) %}
    {%- if pre_hooks or post_hooks | selectattr('transaction') | list -%}
        {%- do exceptions.raise_compiler_error('Only after_commit post-hooks run: see in_place.sql.') -%}
    {%- endif -%}
    {%- do adapter.commit() -%}
    {%- do run_hooks(post_hooks, inside_transaction=false) -%}
    {{- return({'relations': [relation]}) -}}
{% endmacro %}
