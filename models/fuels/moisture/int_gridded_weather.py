from smokehouse.formats.netcdf import is_grid
from smokehouse.pipeline.context import Dbt, Table, input_files, part_is_on
from smokehouse.readers.weather.gridded_weather import read_gridded_weather


def model(dbt: Dbt, session: object) -> Table:
    places = dbt.ref("int_mapped_cells").select("longitude, latitude").pl()
    grids = filter(is_grid, input_files("weather"))
    return read_gridded_weather(grids, places if part_is_on("mapping") else None)
