from smokehouse.pipeline.context import Dbt, Table, current_build, input_files
from smokehouse.readers.aircraft.lidar import read_curtains


def model(dbt: Dbt, session: object) -> Table:
    aircraft = current_build().config.settings.aircraft.model_dump()
    return read_curtains(input_files("lidar_curtains"), aircraft["lidar_variables"], aircraft["lidar_units"])
