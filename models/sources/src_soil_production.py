from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fuels.rangeland import read_soil_production


def model(dbt: Dbt, session: object) -> Table:
    return read_soil_production(input_files("soil_production"))
