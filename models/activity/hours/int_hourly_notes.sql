{{ config(meta={'part': 'power'}) }}

with inputs as (
    select min(input) as input from {{ ref('int_power_records') }}
    having count(*) > 0
),

shaped as (
    select * from {{ ref('int_power_shares') }}
),

unshaped as (
    select
        hours.fire_id,
        count(distinct hours.burn_date) as day_count
    from {{ ref('int_power_hours') }} as hours
    anti join shaped on hours.fire_id = shaped.fire_id and hours.burn_date = shaped.burn_date
    where hours.scans + hours.pixels_without_power > 0
    group by hours.fire_id
)

select
    inputs.input,
    unshaped.fire_id,
    false as is_rejected,
    'too few hours have geostationary power for a curve, so the standard profile serves; days: '
    || unshaped.day_count as reason
from unshaped
cross join inputs

union all by name

select
    input,
    false as is_rejected,
    'no fire has an hourly curve of its own; check that GOES detections with a power cover its place and days' as reason
from inputs
where not exists (select 1 from shaped)
