from smokehouse.formats.netcdf import is_grid
from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.weather.gridded_moisture import list_grids


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "observed_moisture"})
    return list_grids(filter(is_grid, input_files("fuel_moisture"))).with_row_index("position")
