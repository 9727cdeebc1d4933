{{ config(meta={'part': 'inventory'}) }}

select
    profile.hour,
    -- The published percentages add up to 99.98.
    profile.percent / sum(profile.percent) over () as fraction,
    settings.day_boundary,
    profile.source
from {{ ref('hourly_profile') }} as profile
cross join {{ ref('int_settings') }} as settings
