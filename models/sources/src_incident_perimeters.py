from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fires.incident_perimeters import read_incident_perimeters


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "incidents"})
    return read_incident_perimeters(input_files("incident_perimeters"))
