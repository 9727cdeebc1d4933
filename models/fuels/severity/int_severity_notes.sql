{{ config(materialized='view', meta={'part': 'mflei_mapping'}) }}

{{ source_notes('mtbs_severity', ref('int_severity_rasters')) }}
