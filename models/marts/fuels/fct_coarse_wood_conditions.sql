{{ config(meta={'part': 'plots'}) }}

select
    pieces.visit_id as plot_id,
    cast(pieces.condition_number as integer) as condition_number,
    pieces.sound_3_9in_lb_acre * {{ kg_m2_per_lb_acre() }} as sound_3_9in_kg_m2,
    pieces.sound_9_20in_lb_acre * {{ kg_m2_per_lb_acre() }} as sound_9_20in_kg_m2,
    pieces.sound_over_20in_lb_acre * {{ kg_m2_per_lb_acre() }} as sound_over_20in_kg_m2,
    pieces.rotten_3_9in_lb_acre * {{ kg_m2_per_lb_acre() }} as rotten_3_9in_kg_m2,
    pieces.rotten_9_20in_lb_acre * {{ kg_m2_per_lb_acre() }} as rotten_9_20in_kg_m2,
    pieces.rotten_over_20in_lb_acre * {{ kg_m2_per_lb_acre() }} as rotten_over_20in_kg_m2,
    pieces.total_lb_acre * {{ kg_m2_per_lb_acre() }} as total_kg_m2,
    visits.coarse_wood_lb_acre * {{ kg_m2_per_lb_acre() }} as fia_total_kg_m2
from {{ ref('int_fia_coarse_wood') }} as pieces
left join {{ ref('int_fia_visits') }} as visits
    on pieces.visit_id = visits.visit_id and pieces.condition_number = visits.condition_number
order by pieces.visit_id, pieces.condition_number
