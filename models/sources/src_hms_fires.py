from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.detections.hms import read_hms


def model(dbt: Dbt, session: object) -> Table:
    return read_hms(input_files("hms_fires"))
