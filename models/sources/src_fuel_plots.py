from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fuels.fuel_plots import read_fuel_plots


def model(dbt: Dbt, session: object) -> Table:
    return read_fuel_plots(input_files("fuel_plots"))
