{{ config(meta={'part': 'plots'}) }}

-- Most of COND has no down wood, so its faults are told only through the plots that they cost.
{{ source_notes('fuel_plots', ref('int_table_plots')) }}
union all
{{ source_notes('understory_loads', ref('int_understory_rows')) }}
union all
{{ source_notes('fia_tables', ref('int_fia_visits')) }}
union all
{{ source_notes('fia_tables', ref('int_fia_plots')) }}
union all
{{ source_notes('fia_tables', ref('src_fia_pieces')) }}
union all
{{ source_notes('fia_tables', ref('src_fia_forest_types')) }}
