from smokehouse.pipeline.context import Dbt, Table
from smokehouse.science.nearest import nearest_dates


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    cells = dbt.ref("int_observed_dates")
    undated = cells.filter("burn_date is null").select("pixel_key, fire_id, x_m, y_m")
    dated = cells.filter("burn_date is not null").join(undated.set_alias("undated"), "fire_id", how="semi")
    evidence = dated.select(
        "fire_id, x_m, y_m, burn_date, 'infinity'::double as reach_m, 'neighbour' as burn_date_method, 1 as precedence"
    )
    return nearest_dates(undated.pl(), evidence.pl()).select("pixel_key", "burn_date", "burn_date_method")
