{{ config(meta={'part': 'fuelbeds'}) }}

with cells as (
    select
        cells.mapped_area_m2,
        settings.consume_fm_duff_pct is null and moisture.moisture_duff_percent is null as has_typical_duff,
        settings.consume_fm_duff_pct is null
        and moisture.moisture_duff_percent > conditions.fm_duff_pct as has_capped_duff,
        settings.consume_fm_1000hr_pct is null
        and moisture.moisture_1000h_percent > conditions.fm_1000hr_pct as has_capped_logs,
        (settings.consume_fm_litter_pct is null and moisture.moisture_1h_percent > conditions.fm_litter_pct)
        or moisture.moisture_10h_percent > conditions.fm_10hr_pct as has_capped_fine_fuel
    from {{ ref('int_mapped_cells') }} as cells
    inner join {{ ref('int_cell_moisture') }} as moisture on cells.pixel_key = moisture.pixel_key
    inner join {{ ref('int_cell_conditions') }} as conditions on cells.pixel_key = conditions.pixel_key
    cross join {{ ref('int_settings') }} as settings
)

{% for flag, message in {
    'has_typical_duff': 'take the typical duff moisture of their regime; add weather, or set consume.fm_duff_pct',
    'has_capped_duff': 'have duff moisture above the range of Consume, and take its highest value',
    'has_capped_logs': 'have 1000-hour moisture above the range of Consume, and take its highest value',
    'has_capped_fine_fuel': 'have fine fuel moisture above the range of Consume, and take its highest value',
}.items() %}
    select
        '{{ "fuel_moisture" if flag == "has_capped_logs" else "weather" }}' as input,
        false as is_rejected,
        format('{:.2f} km2 of fire {{ message }}', sum(mapped_area_m2) / 1e6) as reason,
        sum(mapped_area_m2) as area_m2
    from cells
    where {{ flag }}
    having count(*) > 0
    {% if not loop.last %}union all{% endif %}
{% endfor %}
