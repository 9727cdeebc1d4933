import polars as pl

from smokehouse.pipeline.context import Dbt, Table, in_parts
from smokehouse.science.nearest import nearest_dates


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    cells = dbt.ref("int_mapped_cells").filter("mcd64_date is null").select("pixel_key, fire_id, x_m, y_m")
    parts = in_parts("fire_id", cells, dbt.ref("int_date_evidence"))
    return pl.concat(nearest_dates(*part).select("pixel_key", "burn_date", "burn_date_method") for part in parts)
