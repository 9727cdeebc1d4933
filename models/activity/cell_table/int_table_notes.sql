{{ config(meta={'part': 'cell_table'}) }}

{{ source_notes('burned_pixels', ref('int_table_rows')) }}
