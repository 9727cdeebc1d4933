from smokehouse.pipeline.context import Dbt, Table, one_row
from smokehouse.science.kriging import krige_cells
from smokehouse.science.weather_moisture import MOISTURES


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "kriging"})
    settings = one_row(dbt.ref("int_settings"))
    parameters = dict(dbt.ref("kriging_parameters").select("parameter, value").fetchall())
    cells = dbt.ref("int_burn_dates").select("pixel_key, x_m, y_m, burn_date").pl()
    stations = dbt.ref("int_kriging_stations").pl()
    polygons = dbt.ref("src_ecoregions").filter("rejection is null").pl()
    found = krige_cells(cells, stations, polygons, MOISTURES, settings["stations_max_distance_km"] * 1000, parameters)
    return found.drop("x_m", "y_m", "burn_date")
