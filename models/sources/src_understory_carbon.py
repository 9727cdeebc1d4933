from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fuels.understory import tally_understory


def model(dbt: Dbt, session: object) -> Table:
    return tally_understory(input_files("understory_carbon"), input_files("forest_type_map"))
