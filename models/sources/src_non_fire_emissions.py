from smokehouse.pipeline.context import Dbt, Table, current_build, input_files
from smokehouse.readers.inventories.epa_trends import read_non_fire_pm25


def model(dbt: Dbt, session: object) -> Table:
    return read_non_fire_pm25(input_files("non_fire_emissions"), current_build().config.settings.non_fire_year)
