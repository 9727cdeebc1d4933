import polars as pl

from smokehouse.formats.netcdf import is_grid
from smokehouse.pipeline.context import Dbt, Table, input_files, one_row
from smokehouse.readers.weather.gridded_weather import grid_sites
from smokehouse.science.nearest import nearest_stations
from smokehouse.science.weather_moisture import MOISTURES


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "cell_weather"})
    settings = one_row(dbt.ref("int_settings"))
    cells = dbt.ref("int_burn_dates").select("pixel_key, x_m, y_m, longitude, latitude, burn_date").pl()
    days = dbt.ref("int_weather_moisture").pl().drop("longitude", "latitude")
    on_grid = grid_sites(filter(is_grid, input_files("weather")), cells).join(
        days.filter(site_kind="grid"), left_on=["site_id", "burn_date"], right_on=["site_id", "observed_date"]
    )
    stations = days.filter(site_kind="station").with_columns(station_id="site_id")
    # A station past spin-up goes before a nearer one that is not, so the nearest of each kind is offered.
    nearest = [
        nearest_stations(cells, stations.filter(is_spin_up=flag), settings["stations_max_distance_km"] * 1000)
        for flag in (False, True)
    ]
    columns = ["pixel_key", "site_kind", "site_id", "is_spin_up", *MOISTURES]
    return pl.concat(found.select(columns) for found in (on_grid, *nearest))
