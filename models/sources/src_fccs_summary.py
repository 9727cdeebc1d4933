from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fuels.fccs_summary import read_fccs_summary


def model(dbt: Dbt, session: object) -> Table:
    return read_fccs_summary(input_files("fccs_summary"))
