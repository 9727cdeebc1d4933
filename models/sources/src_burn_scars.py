from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fires.burn_scars import read_burn_scars


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "scars"})
    return read_burn_scars(input_files("burn_scars"))
