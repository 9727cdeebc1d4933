import sys
import tempfile
from pathlib import Path

from benchmarks import consume, exports, faults, monte_carlo, national, one_fire, published, serve, startup, trees
from benchmarks.measure import machine, prepare_project
from smokehouse.cli.output import print_table

BENCHMARKS = {
    "one_fire": one_fire.run,
    "published": published.run,
    "national": national.run,
    "national_tenfold": national.run_tenfold,
    "monte_carlo": monte_carlo.run,
    "consume": consume.run,
    "exports": exports.run,
    "trees": trees.run,
    "serve": serve.run,
    "startup": startup.run,
    "faults": faults.run,
}
ON_REQUEST = {"national_tenfold"}

names = sys.argv[1:] or [name for name in BENCHMARKS if name not in ON_REQUEST]
if unknown := set(names) - set(BENCHMARKS):
    sys.exit(f"No benchmark is called {', '.join(unknown)}. Choose from {', '.join(BENCHMARKS)}.")
print(machine())
with tempfile.TemporaryDirectory() as folder:
    seconds = prepare_project(Path(folder))
    print(f"Preparing the dbt project, which the first build after an install does, took {seconds:.1f} s.")
    for name in names:
        figures = list(BENCHMARKS[name](Path(folder)))
        print()
        print_table(["work", "measured", "target", "met"], [figure.row() for figure in figures])
