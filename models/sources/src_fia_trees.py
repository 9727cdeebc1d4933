from smokehouse.pipeline.context import Dbt, Table, current_build, input_files
from smokehouse.readers.fuels.fia_trees import read_trees


def model(dbt: Dbt, session: object) -> Table:
    is_needed = current_build().config.settings.tables.canopy_fuel == "rebuilt"
    return read_trees(input_files("fia_tables"), is_needed)
