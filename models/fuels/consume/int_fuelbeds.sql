with loadings as (
    select * exclude (rejection, warning) from {{ ref('src_fccs_loadings') }}
    where rejection is null
)

select
    * exclude (file, row_number),
    clean_piles + dirty_piles + very_dirty_piles as piles_load
from loadings
