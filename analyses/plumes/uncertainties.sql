-- The relative errors of a product's independent factors add in quadrature.
select
    estimate,
    quantity,
    sqrt(sum(percent * percent)) as uncertainty_percent,
    string_agg(component || ' ' || percent, ', ' order by percent desc, component asc) as components_percent
from uncertainty_components
group by estimate, quantity
order by estimate, quantity
