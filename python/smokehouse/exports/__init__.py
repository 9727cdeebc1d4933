"""A snapshot in other programs' formats. Each format is a module with `write(request, path)`."""

import importlib
import tempfile
from dataclasses import dataclass
from pathlib import Path

import duckdb

from smokehouse.analysis.out_folder import existing_parent, refuse_inside_snapshot
from smokehouse.errors import InputError
from smokehouse.exports.request import ExportRequest


@dataclass(frozen=True)
class Format:
    module: str
    options: tuple[str, ...] = ()


FORMATS = {
    "smoke": Format("smoke"),
    "netcdf": Format("netcdf", ("resolution", "grid", "griddesc", "hourly")),
    "geotiff": Format("geotiff", ("resolution",)),
    "shapefile": Format("shapefile", ("level",)),
    "gpkg": Format("gpkg", ("level",)),
    "kml": Format("kml"),
    "csv": Format("csv_table", ("level", "layout")),
    "text": Format("text"),
}


def export(name: str, request: ExportRequest, out: Path) -> list[Path]:
    """Write an export and return its files. They take their places only once all of them are whole."""
    if name not in FORMATS:
        raise InputError(f"No export format is called '{name}'.\nChoose from {', '.join(FORMATS)}.")
    if unused := [f"--{option}" for option in request.options if option not in FORMATS[name].options]:
        raise InputError(f"The {name} format would ignore {', '.join(unused)}.\nLeave it out.")
    given, out = out, out.resolve()
    refuse_inside_snapshot(out)
    writer = importlib.import_module(f"smokehouse.exports.{FORMATS[name].module}")
    try:
        with tempfile.TemporaryDirectory(prefix=".smokehouse-", dir=existing_parent(out)) as folder:
            writer.write(request, Path(folder) / out.name)
            return _move_into_place(Path(folder), out.parent)
    except (OSError, duckdb.IOException) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot write {given}: {cause}.\nFree some space, or choose another --out.") from error


def _move_into_place(source: Path, target: Path) -> list[Path]:
    moves = {path: target / path.relative_to(source) for path in sorted(source.rglob("*")) if path.is_file()}
    for destination in moves.values():
        if destination.is_dir() or destination.parent.is_file():
            kind = "folder" if destination.is_dir() else "file"
            raise InputError(f"Cannot write {destination}: a {kind} is in the way.\nChoose another --out.")
    for path, destination in moves.items():
        destination.parent.mkdir(parents=True, exist_ok=True)
        path.replace(destination)
    return list(moves.values())
