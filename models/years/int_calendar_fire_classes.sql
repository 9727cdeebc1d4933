{{ config(materialized='view', meta={'slice': 'calendar_year'}) }}

-- A fire's draws rest on all its groups, so one that reaches into the year comes whole. Of what is simulated from
-- them, fct_total_uncertainty takes only the totals of this year's fires and days.
select * from {{ ref('int_total_groups') }}
where fire_id in (
    select fire_id from {{ ref('int_total_groups') }}
    where {{ is_this_year('fire_year') }} or {{ is_this_year('year') }}
)
