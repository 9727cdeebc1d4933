-- Each estimate of a transect's flux beside the one measured in situ.
select
    transect_id,
    fire,
    local_date,
    frp_mw,
    unnest(['carbon', 'pm', 'pm', 'pm']) as quantity,
    unnest(['snapshot', 'snapshot', 'snapshot_eq7', 'lidar']) as estimate,
    unnest([in_situ_carbon_kg_s, in_situ_pm_kg_s, in_situ_pm_kg_s, in_situ_pm_kg_s]) as in_situ_kg_s,
    unnest([snapshot_carbon_kg_s, snapshot_pm_kg_s, snapshot_eq7_pm_kg_s, lidar_pm_kg_s]) as estimated_kg_s
from transects
