from smokehouse.pipeline.context import Dbt, Table, current_build, input_files
from smokehouse.readers.aircraft.flights import read_flights


def model(dbt: Dbt, session: object) -> Table:
    aircraft = current_build().config.settings.aircraft.model_dump()
    return read_flights(input_files("flights"), aircraft["columns"], aircraft["units"])
