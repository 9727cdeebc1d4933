"""Results that later builds reuse, in `<warehouse>/cache/<key>/`. The key is a hash of all that they rest on."""

import hashlib
import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from smokehouse.hashing import sha256
from smokehouse.storage.folders import discard, hidden_folder, seal

CACHE = "cache"
_CONTENTS = "contents.json"


def entry(warehouse: Path, *grounds: Any) -> Path:
    key = hashlib.sha256(json.dumps(grounds, sort_keys=True).encode()).hexdigest()[:32]
    return warehouse / CACHE / key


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
