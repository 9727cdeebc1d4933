from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fuels.fuel_plots import read_understory_loads


def model(dbt: Dbt, session: object) -> Table:
    return read_understory_loads(input_files("understory_loads"))
