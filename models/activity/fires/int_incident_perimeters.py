from smokehouse.pipeline.context import Dbt, Table, one_row
from smokehouse.science.incidents import identify_fires


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "incidents"})
    settings = one_row(dbt.ref("int_settings"))
    return identify_fires(
        dbt.ref("int_named_perimeters").pl(),
        settings["same_fire_reach_m"],
        settings["same_fire_days"],
        settings["same_start_days"],
    )
