"""The snapshot format. docs/reference/tables.md describes it."""

import hashlib
import json
from pathlib import Path, PurePosixPath
from typing import Any

from smokehouse.errors import InputError

FORMAT_VERSION = 1
MANIFEST = "manifest.json"


def checksum(manifest: dict[str, Any]) -> str:
    """Hash all of a manifest but its own checksum."""
    content = {key: value for key, value in manifest.items() if key != "manifest_sha256"}
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def read_manifest(folder: Path) -> dict[str, Any]:
    path = folder / MANIFEST
    try:
        manifest: dict[str, Any] = json.loads(path.read_bytes())
        if manifest["format_version"] > FORMAT_VERSION:
            raise InputError(
                f"Cannot open {folder}: it has snapshot format {manifest['format_version']}, and this release "
                f"reads up to format {FORMAT_VERSION}.\nUpgrade Smokehouse."
            )
        for key in ("id", "created_at", "method", "settings", "code_version"):
            manifest[key]
        for table in manifest["tables"].values():
            for file in table["files"]:
                if not _stays_inside(file["path"]):
                    raise ValueError(f"the path {file['path']} leaves the snapshot")
    except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(
            f"Cannot read {path}: it is missing or damaged ({error}).\nRestore the snapshot, or build it again."
        ) from error
    return manifest


def _stays_inside(name: str) -> bool:
    path = PurePosixPath(name)
    return not (path.is_absolute() or ".." in path.parts or ":" in name or "\\" in name)
