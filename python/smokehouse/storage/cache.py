"""Results that later builds reuse, in `cache/<key>/` of a warehouse or of the user. The key hashes all they rest on."""

import hashlib
import json
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from smokehouse.hashing import sha256
from smokehouse.storage.folders import KEY_PATTERN, discard, hidden_folder, seal

CACHE = "cache"
_CONTENTS = "contents.json"


def entry(home: Path, *grounds: Any) -> Path:
    key = hashlib.sha256(json.dumps(grounds, sort_keys=True).encode()).hexdigest()[:32]
    return home / CACHE / key


def is_kept(folder: Path) -> bool:
    """Whether an entry is there, with every byte as it was written."""
    try:
        contents = json.loads((folder / _CONTENTS).read_bytes())
        return all(sha256(folder / name) == digest for name, digest in contents.items())
    except (OSError, ValueError, AttributeError):
        return False


@contextmanager
def keep(folder: Path) -> Iterator[Path]:
    """Yield an empty folder, which becomes the entry if all goes well."""
    draft = hidden_folder(folder.parent)
    draft.mkdir(parents=True)
    try:
        yield draft
        contents = {path.name: sha256(path) for path in sorted(draft.iterdir())}
        (draft / _CONTENTS).write_text(json.dumps(contents))
        seal(draft)
        if folder.exists() and not is_kept(folder):
            discard(folder, folder.parent)
        try:
            draft.rename(folder)
        except OSError:
            # A worker that was given up for dead may have finished the same entry meanwhile.
            if not is_kept(folder):
                raise
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def kept(folder: Path, fill: Callable[[Path], None]) -> Path:
    """Return an entry, and make it first unless it is there."""
    if not is_kept(folder):
        with keep(folder) as draft:
            fill(draft)
    return folder


def drop_oldest(used: Path, entries: int) -> None:
    """Note that an entry was used, and remove those beside it, drafts too, that have gone unused the longest."""
    with suppress(OSError):
        os.utime(used)
        folders = [*used.parent.glob(KEY_PATTERN), *used.parent.glob(f".{KEY_PATTERN}")]
        for folder in sorted(folders, key=os.path.getmtime)[:-entries]:
            discard(folder, folder.parent)
