from smokehouse.pipeline.context import Dbt, Table, current_build
from smokehouse.readers.zones import read_zones


def model(dbt: Dbt, session: object) -> Table:
    return read_zones(current_build().config.zones)
