-- The linter does not see that an alias alone stands for its whole row.
-- noqa: disable=AL05
select
    (select settings.seed from {{ ref('int_settings') }} as settings) as seed,
    (select list(classes order by classes) from {{ ref('int_error_classes') }} as classes) as classes,
    (select list(parts order by parts) from {{ ref('int_error_components') }} as parts) as components,
    (select list(factors order by factors) from {{ ref('int_error_factors') }} as factors) as factors,
    (select list(plots order by plots) from {{ ref('int_sampled_plots') }} as plots) as surface_plots,
    (select list(loads order by loads) from {{ ref('int_understory_loads') }} as loads) as understory
