"""Making and removing folders so that a killed process leaves nothing half done in view."""

import os
import shutil
import uuid
from contextlib import suppress
from pathlib import Path

KEY_PATTERN = "[0-9a-f]" * 32


def hidden_folder(parent: Path) -> Path:
    """Return a new name that no reader looks at."""
    return parent / f".{uuid.uuid4().hex}"


def discard(folder: Path, parent: Path) -> None:
    """Take a folder out of view in one step, into `parent`, and then delete it. This needs no free space."""
    hidden = folder.rename(hidden_folder(parent))
    if hidden.is_symlink():
        hidden.unlink()
    else:
        shutil.rmtree(hidden)


def seal(folder: Path) -> None:
    """Put the files on the disk before a rename says they are there, and make them read-only."""
    for path in folder.rglob("*"):
        if path.is_file() and path.stat().st_mode & 0o200:
            with path.open("rb+") as stream:
                os.fsync(stream.fileno())
            path.chmod(0o444)


def link_or_copy(source: Path, target: Path) -> Path:
    """Give a file a second name, which takes no space, or else copy it."""
    try:
        target.hardlink_to(source)
    except OSError:
        shutil.copyfile(source, target)
    return target


def find_leftovers(warehouse: Path) -> list[Path]:
    """Return the folders that killed processes left. Only who holds the warehouse's lock may clear them."""
    patterns = (".staging", f".{KEY_PATTERN}", f"cache/.{KEY_PATTERN}")
    return [path for pattern in patterns for path in warehouse.glob(pattern)]


def clear_leftovers(warehouse: Path) -> None:
    # A worker may still be writing a draft. The rename makes it fail, where deleting might leave it half an entry.
    for folder in find_leftovers(warehouse):
        with suppress(OSError):
            discard(folder, folder.parent)
