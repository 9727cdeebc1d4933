"""Installed outside the checkout, the package carries all it needs and leaves itself unchanged."""

import os
import subprocess
import sys
import sysconfig
import venv
from contextlib import suppress
from pathlib import Path

import pytest

import smokehouse
from support import ROOT, value

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the test assumes the layout of a POSIX virtual environment")


def run(*command, cwd):
    environment = {key: text for key, text in os.environ.items() if not key.startswith(("SMOKEHOUSE_", "PYTHONPATH"))}
    environment["SMOKEHOUSE_CACHE"] = str(cwd.parent / "cache")
    result = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def wheel(folder):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT, cwd=folder)
    return next(folder.glob("*.whl"))


def git_url(folder):
    if not (ROOT / ".git").exists():
        pytest.skip("this copy of the source is not a git checkout")
    return f"git+{ROOT.as_uri()}"


def state(folder):
    paths = (path for path in folder.rglob("*") if "__pycache__" not in path.parts)
    return {path: path.is_file() and (path.stat().st_mtime_ns, path.read_bytes()) for path in paths}


@pytest.fixture(scope="module")
def place(tmp_path_factory):
    """The first copy starts with an empty cache. What it prepares serves the second, and then all other tests."""
    folder = tmp_path_factory.mktemp("install")
    yield folder
    for entry in folder.glob("cache/cache/*"):
        # The other worker may have made it already.
        with suppress(OSError):
            os.renames(entry, Path(os.environ["SMOKEHOUSE_CACHE"], "cache", entry.name))


@pytest.mark.parametrize("source", [wheel, git_url])
def test_the_demo_runs_from_an_installed_copy(place, source):
    home, elsewhere, built = place / "venv", place / "elsewhere", place / "built"
    for folder in (elsewhere, built):
        folder.mkdir(exist_ok=True)
    requirement = source(built)
    venv.create(home, symlinks=True, clear=True)
    python, site = home / "bin" / "python", next(home.glob("lib/python*/site-packages"))
    # Python does not follow the .pth files of a folder added this way, so the editable install stays out of sight.
    (site / "dependencies.pth").write_text("\n".join({sysconfig.get_path("purelib"), sysconfig.get_path("platlib")}))
    options = ("--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed", "--no-cache-dir")
    run(python, "-m", "pip", "install", *options, requirement, cwd=elsewhere)
    before = state(site)

    output = run(home / "bin" / "smokehouse", "demo", cwd=elsewhere)

    project = run(python, "-c", "from smokehouse.project import project_dir; print(project_dir())", cwd=elsewhere)
    assert Path(project.strip()) == site.resolve() / "smokehouse" / "_project"
    assert state(site) == before
    assert [path.name for path in elsewhere.iterdir()] == ["warehouse"]
    assert "PM2.5" in output
    assert value(smokehouse.open_snapshot(elsewhere / "warehouse"), "select sum(pm25_kg) from dim_fires") > 0
