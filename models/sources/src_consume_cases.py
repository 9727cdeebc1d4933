from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fuels.consume import read_consume_cases


def model(dbt: Dbt, session: object) -> Table:
    return read_consume_cases(input_files("consume_cases"))
