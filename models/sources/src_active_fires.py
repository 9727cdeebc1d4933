from smokehouse.pipeline.cached_sources import cached_source
from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.detections.active_fires import read_active_fires


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "detections"})
    return cached_source(read_active_fires, input_files("active_fires"))
