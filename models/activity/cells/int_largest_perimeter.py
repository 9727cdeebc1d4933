from smokehouse.pipeline.context import Dbt, Table, one_row
from smokehouse.science.fire_size import check_fire_size


def model(dbt: Dbt, session: object) -> Table:
    """Refuse a perimeter that is too large before the fire years, which no longer know its row."""
    dbt.config(meta={"part": "mapping"})
    settings = one_row(dbt.ref("int_settings"))
    columns = "file, row_number, area_m2"
    areas = dbt.ref("src_mtbs_perimeters").select(columns).union(dbt.ref("src_incident_perimeters").select(columns))
    extents = dbt.ref("int_perimeters_to_map").filter("is_extent").select("file, row_number").set_alias("extents")
    largest = areas.join(extents, "file, row_number", how="semi").order("area_m2 desc, file, row_number").limit(1).pl()
    for file, row_number, area_m2 in largest.rows():
        check_fire_size(f"{file}, row {row_number}", area_m2, settings["cell_size_m"])
    return largest
