from smokehouse.pipeline.cached_sources import cached_source
from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fires.mtbs import read_mtbs_perimeters


def model(dbt: Dbt, session: object) -> Table:
    return cached_source(read_mtbs_perimeters, input_files("mtbs_perimeters"))
