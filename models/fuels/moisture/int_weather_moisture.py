from smokehouse.pipeline.context import Dbt, Table, one_row
from smokehouse.science.weather_moisture import weather_moisture


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "weather"})
    settings = one_row(dbt.ref("int_settings"))
    coefficients = dict(dbt.ref("weather_coefficients").select("parameter, value").fetchall())
    stations = dbt.ref("src_station_weather").filter("rejection is null").pl()
    points = dbt.ref("int_gridded_weather").filter("rejection is null").pl()
    return weather_moisture(stations.vstack(points), settings["moisture_climate_class"], coefficients)
