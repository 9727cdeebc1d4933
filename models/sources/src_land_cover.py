from smokehouse.pipeline.context import Dbt, Table, current_build, input_files, list_files


def model(dbt: Dbt, session: object) -> Table:
    return list_files(input_files("land_cover"), legend=current_build().config.legends)
