from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.detections.goes import read_goes


def model(dbt: Dbt, session: object) -> Table:
    return read_goes(input_files("goes_fires"))
