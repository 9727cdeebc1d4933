from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fuels.fia_trees import read_tree_plots


def model(dbt: Dbt, session: object) -> Table:
    return read_tree_plots(input_files("fia_tables"))
