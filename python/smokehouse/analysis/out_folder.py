"""What `--out` names: it lies outside every snapshot, and appears whole or not at all."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from smokehouse.errors import InputError
from smokehouse.snapshots.manifest import MANIFEST


def refuse_inside_snapshot(out: Path) -> None:
    if any((folder / MANIFEST).is_file() and folder.parent.name == "snapshots" for folder in (out, *out.parents)):
        raise InputError(f"--out: {out} is inside a snapshot, and snapshots never change.\nName another place.")


def existing_parent(out: Path) -> Path:
    """Return where to stage `out`, so that a failure leaves no new folder behind."""
    return next((folder for folder in out.parents if folder.exists()), out.parent)


@contextmanager
def new_folder(out: Path) -> Iterator[Path]:
    """Yield a folder to fill, which then becomes the new or empty folder `out`."""
    try:
        out = out.resolve()
        if out.exists() and (not out.is_dir() or any(out.iterdir())):
            raise InputError(f"--out: {out} exists and is not an empty folder.\nName a new one, or remove it.")
        refuse_inside_snapshot(out)
        with TemporaryDirectory(dir=existing_parent(out), prefix=".tables-") as scratch:
            staged = Path(scratch) / "tables"
            staged.mkdir()
            yield staged
            out.parent.mkdir(parents=True, exist_ok=True)
            staged.replace(out)
    except OSError as error:
        raise InputError(f"--out: cannot write {out}: {error.strerror or error}.\nName another folder.") from error
