from smokehouse.pipeline.context import Dbt, Table, input_files
from smokehouse.readers.fires.severity import assign_rasters


def model(dbt: Dbt, session: object) -> Table:
    fires = dbt.ref("int_mtbs_fires").select("*, year(start_date) as fire_year").pl()
    return assign_rasters(input_files("mtbs_severity"), fires)
