from smokehouse.pipeline.cached_sources import cached_source
from smokehouse.pipeline.context import Dbt, Table, input_files, one_row
from smokehouse.readers.fires.burned_pixels import read_pixels_with_counties


def model(dbt: Dbt, session: object) -> Table:
    settings = one_row(dbt.ref("int_settings"))
    return cached_source(read_pixels_with_counties, input_files("burned_pixels"), settings["shore_reach_m"])
