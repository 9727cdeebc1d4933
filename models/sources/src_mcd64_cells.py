from smokehouse.pipeline.cached_sources import cached_source
from smokehouse.pipeline.context import Dbt, Table, input_files, one_row
from smokehouse.readers.fires.mcd64 import read_mcd64_cells


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "mcd64"})
    settings = one_row(dbt.ref("src_settings"))
    return cached_source(read_mcd64_cells, input_files("mcd64_burn_dates"), settings["cell_size_m"])
