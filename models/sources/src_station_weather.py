from smokehouse.formats.netcdf import is_grid
from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.weather.station_weather import read_station_weather


def model(dbt: Dbt, session: object) -> Table:
    return read_station_weather(file for file in input_files("weather") if not is_grid(file))
