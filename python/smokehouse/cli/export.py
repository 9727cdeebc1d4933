"""The `export` command."""

from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from smokehouse.analysis.selection import Selection, parse_box, read_polygon, split_names
from smokehouse.cli.options import DEFAULT_WAREHOUSE, SnapshotId, Warehouse
from smokehouse.cli.output import printable
from smokehouse.exports import FORMATS
from smokehouse.exports import export as write_export
from smokehouse.exports.request import ExportRequest
from smokehouse.snapshots.store import open_snapshot


class Units(StrEnum):
    METRIC = "metric"
    US = "us"


def export(
    format: Annotated[str, typer.Argument(help=f"One of {', '.join(FORMATS)}.")],
    out: Annotated[Path, typer.Option(metavar="PATH", help="The file to write; for smoke, a folder.")],
    start: Annotated[datetime | None, typer.Option(formats=["%Y-%m-%d"], help="The first day, as YYYY-MM-DD.")] = None,
    end: Annotated[datetime | None, typer.Option(formats=["%Y-%m-%d"], help="The last day, included.")] = None,
    state: Annotated[list[str] | None, typer.Option(help="Postal codes; repeat it, or use commas.")] = None,
    county: Annotated[list[str] | None, typer.Option(help="Five-digit FIPS codes; repeat it, or use commas.")] = None,
    region: Annotated[list[str] | None, typer.Option(help="Regions; repeat it, or use commas.")] = None,
    zone: Annotated[list[str] | None, typer.Option(help="A zone, such as an ecoregion; repeat it for more.")] = None,
    zone_layer: Annotated[str | None, typer.Option(help="The zone's layer, where there are several.")] = None,
    box: Annotated[str | None, typer.Option(metavar="W,S,E,N", help="A box in degrees.")] = None,
    polygon: Annotated[Path | None, typer.Option(metavar="FILE", help="The union of a file's polygons.")] = None,
    fire: Annotated[list[str] | None, typer.Option(metavar="ID", help="A fire_id; repeat it for more.")] = None,
    species: Annotated[list[str] | None, typer.Option(help="Names from dim_species; repeat it, or use commas.")] = None,
    units: Annotated[Units, typer.Option(help="kg and m2, or short tons and acres.")] = Units.METRIC,
    level: Annotated[str | None, typer.Option(help="csv, shapefile, gpkg: pixel, fire_day (default) or fire.")] = None,
    layout: Annotated[str | None, typer.Option(help="csv: bluesky, for its fire_locations columns.")] = None,
    resolution: Annotated[float | None, typer.Option(help="netcdf: degrees. geotiff: metres.")] = None,
    grid: Annotated[str | None, typer.Option(help="netcdf: a GRIDDESC grid, such as 12US1.")] = None,
    griddesc: Annotated[Path | None, typer.Option(metavar="FILE", help="netcdf: the file that defines it.")] = None,
    hourly: Annotated[bool, typer.Option("--hourly", help="netcdf: hours in place of days.")] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    snapshot: SnapshotId = None,
) -> None:
    """Write a snapshot, or a part of it, in another program's format."""
    selection = Selection(
        start=start.date() if start else None,
        end=end.date() if end else None,
        states=split_names(name.upper() for name in state or []),
        box=parse_box(box, "--box") if box else None,
        polygon=read_polygon(polygon) if polygon else None,
        fire_ids=tuple(fire or []),
        counties=split_names(county or []),
        regions=split_names(region or []),
        zones=tuple(zone or []),
        zone_layer=zone_layer,
    )
    options = {"level": level, "layout": layout, "resolution": resolution, "grid": grid, "griddesc": griddesc}
    request = ExportRequest(
        open_snapshot(warehouse, snapshot),
        selection,
        split_names(name.lower().replace(".", "") for name in species or []) or None,
        "us" if units is Units.US else "metric",
        {name: value for name, value in (options | {"hourly": hourly or None}).items() if value is not None},
    )
    files = write_export(format.lower(), request, out)
    for warning in request.warnings:
        typer.echo(f"Warning: {warning}", err=True)
    about = request.provenance()
    print(printable(f"Exported {about['selection']} from snapshot {about['snapshot']} ({about['day_convention']}):"))
    for file in files:
        print(printable(f"  {_as_given(file, out)}"))


def _as_given(file: Path, out: Path) -> Path:
    """Spell a file that is `out`, in it or beside it, as the user spelled `out`."""
    for given in (out, out.parent):
        if file.is_relative_to(given.resolve()):
            return given / file.relative_to(given.resolve())
    return file
