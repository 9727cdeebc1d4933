from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fuels.fia import read_fia_table


def model(dbt: Dbt, session: object) -> Table:
    return read_fia_table(input_files("fia_tables"), "REF_FOREST_TYPE")
