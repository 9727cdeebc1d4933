from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.detections.feer import read_feer


def model(dbt: Dbt, session: object) -> Table:
    return read_feer(input_files("feer_coefficients"))
