from smokehouse.formats.netcdf import is_grid
from smokehouse.pipeline.context import Dbt, Table, input_files, one_row
from smokehouse.readers.weather.gridded_weather import read_gridded_weather


def model(dbt: Dbt, session: object) -> Table:
    settings = one_row(dbt.ref("int_settings"))
    places = dbt.ref("int_weather_places").pl()
    grids = filter(is_grid, input_files("weather"))
    return read_gridded_weather(grids, places if "mapping" in settings["parts"] else None)
