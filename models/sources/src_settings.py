from smokehouse.config.columns import settings_row
from smokehouse.pipeline.context import Dbt, Table, current_build


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "settings"})
    return settings_row(current_build().config.settings)
