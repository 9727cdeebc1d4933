import polars as pl

from smokehouse.pipeline.context import Dbt, Table, in_parts, one_row
from smokehouse.science.nearest import nearest_stations


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "observed_moisture", "per": "fire_year"})
    reach_m = one_row(dbt.ref("int_settings"))["stations_max_distance_km"] * 1000
    cells = dbt.ref("int_burn_dates").select("pixel_key, x_m, y_m, burn_date, burn_date as observed_date")
    found = (
        nearest_stations(cells, station_days, reach_m).drop("x_m", "y_m", "burn_date", "observed_date")
        for cells, station_days in in_parts("observed_date", cells, dbt.ref("int_station_days"))
    )
    return pl.concat(found)
