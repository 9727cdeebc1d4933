with means as (
    select
        *,
        sound_3_9in_kg_m2 + sound_9_20in_kg_m2 + sound_over_20in_kg_m2
        + rotten_3_9in_kg_m2 + rotten_9_20in_kg_m2 + rotten_over_20in_kg_m2 as coarse_wood_kg_m2
    from {{ ref('forest_fuel_loads') }}
),

visits as (
    select
        visits.*,
        pieces.* exclude (visit_id, condition_number),
        -- Pieces that do not add up to FIA's own total are incomplete.
        coalesce(abs(pieces.total_lb_acre - visits.coarse_wood_lb_acre) <= 0.01 * visits.coarse_wood_lb_acre, false)
            as has_pieces,
        visits.coarse_wood_lb_acre / nullif(means.coarse_wood_kg_m2, 0) as scale
    from {{ ref('int_fia_visits') }} as visits
    inner join means on visits.fuel_code = means.fuel_code
    left join {{ ref('int_fia_coarse_wood') }} as pieces
        on visits.visit_id = pieces.visit_id and visits.condition_number = pieces.condition_number
    where visits.rejection is null
)

select
    visits.file,
    visits.row_number,
    visits.fuel_code,
    visits.visit_id as plot_id,
    {% for name in ['litter', 'wood_1h', 'wood_10h', 'wood_100h', 'duff'] %}
        visits.{{ name }}_lb_acre * {{ kg_m2_per_lb_acre() }} as {{ name }}_kg_m2,
    {% endfor %}
    {% for decay in ['sound', 'rotten'] %}
        {% for size in ['3_9in', '9_20in', 'over_20in'] %}
            case
                when visits.has_pieces then visits.{{ decay }}_{{ size }}_lb_acre
                when visits.coarse_wood_lb_acre = 0 then 0
                else visits.scale * means.{{ decay }}_{{ size }}_kg_m2
            end * {{ kg_m2_per_lb_acre() }} as {{ decay }}_{{ size }}_kg_m2,
        {% endfor %}
    {% endfor %}
    case
        when not visits.has_pieces and visits.coarse_wood_lb_acre > 0 and visits.scale is null
            then 'its coarse wood cannot be split: it has no pieces, and forest_fuel_loads gives its class none'
    end as rejection,
    case
        when visits.has_pieces then null
        when visits.total_lb_acre is not null
            then 'its pieces do not add up to CWD_DRYBIO_COND, which is split in the proportions of the class mean'
        when visits.coarse_wood_lb_acre > 0
            then 'no pieces in DWM_COARSE_WOODY_DEBRIS: coarse wood is split in the proportions of the class mean'
    end as warning
from visits
inner join means on visits.fuel_code = means.fuel_code
