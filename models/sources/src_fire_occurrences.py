from smokehouse.pipeline.cached_sources import cached_source
from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fires.occurrences import read_fire_occurrences


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "occurrences"})
    return cached_source(read_fire_occurrences, input_files("fire_occurrences"))
