"""One HTML file that describes a snapshot and needs no other."""

from pathlib import Path
from tempfile import TemporaryDirectory

from smokehouse.analysis.out_folder import refuse_inside_snapshot
from smokehouse.errors import InputError
from smokehouse.report.page import render
from smokehouse.snapshots.store import Snapshot


def write_report(snapshot: Snapshot, out: Path, units: str = "metric", title: str | None = None) -> None:
    """Write the report. It takes the place of `out` only once it is whole."""
    try:
        if out.exists() and not out.is_file():
            raise InputError(f"--out: {out} is not a file.\nName one, such as report.html.")
        out = out.resolve()
        refuse_inside_snapshot(out)
        page = render(snapshot, units, title)
        out.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=out.parent, prefix=".report-") as scratch:
            staged = Path(scratch) / "report.html"
            # A file's name need not be valid Unicode.
            staged.write_bytes(page.encode(errors="replace"))
            staged.replace(out)
    except OSError as error:
        cause = "a file is in the way" if isinstance(error, FileExistsError) else error.strerror or error
        raise InputError(f"--out: cannot write {out}: {cause}.\nFree some space, or name another file.") from error
