from smokehouse.pipeline.context import Dbt, Table, input_files, one_row, part_is_on
from smokehouse.readers.fuels.fia import read_down_wood


def model(dbt: Dbt, session: object) -> Table:
    settings = one_row(dbt.ref("int_settings"))
    # With a carbon map, the setting may be meant for the understory alone.
    is_needed = settings["tables_surface_fuel"] == "rebuilt" and not part_is_on("understory")
    return read_down_wood(input_files("fia_tables"), is_needed)
