select
    transects.fire,
    transects.local_date,
    fires.fire_id,
    fires.longitude,
    fires.latitude,
    fires.utc_offset_hours
from transects
inner join fires on transects.transect_id = fires.transect_id
group by all
