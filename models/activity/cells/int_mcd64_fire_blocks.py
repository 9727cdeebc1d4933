from smokehouse.pipeline.context import Dbt, Table, one_row
from smokehouse.science.clusters import group_blocks


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "mcd64"})
    settings = one_row(dbt.ref("int_settings"))
    blocks = dbt.ref("int_mcd64_cells").filter("claimed_by is null").select("block_x, block_y, burn_date")
    return group_blocks(blocks.distinct().pl(), settings["grouping_gap_days"], "MCD64")
