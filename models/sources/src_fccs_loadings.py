from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fuels.consume import read_fccs_loadings


def model(dbt: Dbt, session: object) -> Table:
    return read_fccs_loadings(input_files("fccs_loadings"))
