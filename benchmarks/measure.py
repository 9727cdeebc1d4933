"""Timing whole processes, and the figures that come of it."""

import os
import platform
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import duckdb

from smokehouse import Snapshot
from smokehouse.project import project_dir
from smokehouse.sql_text import literal, read_parquet

# A child's peak memory starts at that of the process that forks it, so a small one does the forking.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""


@dataclass(frozen=True)
class Figure:
    work: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    def row(self) -> tuple[str, str, str, str]:
        measured = f"{self.value:,.2f} {self.unit}"
        if self.at_most is not None:
            return self.work, measured, f"at most {self.at_most:,g}", "yes" if self.value <= self.at_most else "NO"
        if self.at_least is not None:
            return self.work, measured, f"at least {self.at_least:,g}", "yes" if self.value >= self.at_least else "NO"
        return self.work, measured, "", ""


@dataclass(frozen=True)
class Usage:
    seconds: float
    peak_gb: float


def machine() -> str:
    return f"{os.cpu_count()} cores, {platform.machine()} {platform.system()}, Python {platform.python_version()}"


def test_data() -> Path:
    folder = Path(os.environ.get("SMOKEHOUSE_TEST_DATA", Path(__file__).parents[2] / "shared" / "data")).resolve()
    if not folder.is_dir():
        sys.exit(f"The real agency files are not in {folder}. Set SMOKEHOUSE_TEST_DATA.")
    return folder


def run_command(*arguments: str | Path) -> Usage:
    """Run `smokehouse` in a process of its own."""
    command = [sys.executable, "-c", _LAUNCHER, sys.executable, "-m", "smokehouse", *map(str, arguments)]
    result = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    if result.returncode:
        sys.exit(f"smokehouse {arguments[0]} failed.")
    seconds, peak = map(float, result.stdout.split())
    return Usage(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e9)


def prepare_project(folder: Path) -> float:
    """Give this run a cache of its own, fill it, and return the seconds that a build saves by it."""
    os.environ["SMOKEHOUSE_CACHE"] = str(folder / "user-cache")
    (folder / "cell.csv").write_text("year,doy,longitude,latitude,fuelcode,BSEV\n2011,200,-115,44,1200,2\n")
    (folder / "cell.yml").write_text("uncertainty: false\ninputs: {burned_pixels: cell.csv}\n")
    first, second = (run_command("build", folder / "cell.yml", "--warehouse", folder / f"cell-{n}") for n in (1, 2))
    return first.seconds - second.seconds


def run_dbt(config: Path, warehouse: Path, selection: str) -> Path:
    """Make some models with plain dbt, which keeps the intermediate tables, and return its database."""
    folders = ["--target-path", warehouse / "target", "--log-path", warehouse / "logs"]
    options = ["--quiet", "--resource-type", "seed", "--resource-type", "model"]
    subprocess.run(
        [Path(sys.executable).with_name("dbt"), "build", "--select", selection, *options, *folders],
        cwd=project_dir(),
        env=os.environ | {"SMOKEHOUSE_CONFIG": str(config), "SMOKEHOUSE_WAREHOUSE": str(warehouse)},
        check=True,
    )
    return warehouse / "dbt.duckdb"


def floor_seconds(snapshot: Snapshot, folder: Path) -> float:
    """Time bare DuckDB reading the finished pixel table and writing it again as Parquet: the median of three."""
    copy = f"copy (from {read_parquet(snapshot.files('fct_pixel_emissions'))}) to {literal(folder / 'floor.parquet')}"
    times = []
    for _ in range(3):
        with duckdb.connect() as connection:
            start = time.perf_counter()
            connection.execute(f"set enable_progress_bar = false; {copy}")
            times.append(time.perf_counter() - start)
    return sorted(times)[1]
