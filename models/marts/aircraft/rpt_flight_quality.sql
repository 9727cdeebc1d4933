{{ config(meta={'part': 'aircraft'}) }}

select
    flight,
    finding,
    quantity,
    unit,
    count(*) as occurrences
from {{ ref('int_flight_findings') }}
group by flight, finding, quantity, unit
