from smokehouse.formats.netcdf import is_grid
from smokehouse.pipeline.cached_sources import cached_frame, cached_source
from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.weather.station_moisture import read_station_lists, read_station_moisture


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "observed_moisture"})
    files = [file for file in input_files("fuel_moisture") if not is_grid(file)]
    return cached_source(read_station_moisture, files, cached_frame(read_station_lists, files))
