{{ config(meta={'part': 'zones'}) }}

{{ source_notes('zones', ref('src_zones')) }}
