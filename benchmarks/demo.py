"""The demo's time: against an earlier release, and with and without the trials' route pictures.

The kernel is compiled first. It needs a git checkout.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import cast

import arptune
from arptune.api.study_result import StudyResult
from arptune.problem.instance_names import load_instance_data
from arptune.reports.route_svg import route_svg
from benchmarks.common import RESULTS, show
from benchmarks.thread_safety import EARLIER, ROOT, unpack_earlier

DEMO, PAIRS = Path(__file__).parent.parent / "studies" / "quickstart.toml", 9
AS_SHIPPED = "from arptune.cli import main; main()"
# A module that cannot be imported costs one warning, and then nothing is drawn or written.
WITHOUT_PICTURES = f"import sys; sys.modules['arptune.reports.route_svg'] = None; {AS_SHIPPED}"


def seconds(program: str, checkout: Path = ROOT) -> float:
    """The time of a whole command, with the arptune that is in `checkout`."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-c", program, "tune", str(DEMO), "--dir", folder]
        started = time.perf_counter()
        subprocess.run(command, cwd=checkout, check=True, capture_output=True)
        taken = time.perf_counter() - started
        assert any(Path(folder).rglob("best_route.svg")) == (program == AS_SHIPPED)
    return taken


def drawing_seconds() -> float:
    """To draw and write a picture for each trial. Whole demos vary by more than that."""
    with tempfile.TemporaryDirectory() as folder:
        runs = cast(StudyResult, arptune.tune(DEMO, dir=folder, progress=False)).runs
        best = runs.loc[runs.groupby("trial").score.idxmin()]
        routes = zip(map(load_instance_data, best.instance), best.route, strict=True)
        flights = [(instance, instance.evaluate(route)) for instance, route in routes]
        started = time.perf_counter()
        for i, (instance, flown) in enumerate(flights):
            Path(folder, f"{i}.svg").write_text(route_svg(instance.name, instance.elements, flown))
        return time.perf_counter() - started


def show_pairs(first: str, second: str, pairs: list[tuple[float, float]]) -> None:
    ratios = [later / earlier for earlier, later in pairs]
    times = [f"{median(side):.1f}" for side in zip(*pairs, strict=True)]
    row = [*times, f"{median(ratios):.3f}", f"{min(ratios):.3f} to {max(ratios):.3f}"]
    show("The demo", [f"{first} (s)", f"{second} (s)", "ratio", "range"], [row], text_columns=0)


if __name__ == "__main__":
    earlier = unpack_earlier(RESULTS)
    seconds(AS_SHIPPED, earlier), seconds(AS_SHIPPED)
    pairs = [(seconds(AS_SHIPPED, earlier), seconds(AS_SHIPPED)) for _ in range(PAIRS)]
    show_pairs(EARLIER, "now", pairs)
    pairs = [(seconds(WITHOUT_PICTURES), seconds(AS_SHIPPED)) for _ in range(PAIRS)]
    show_pairs("without pictures", "with them", pairs)
    share = drawing_seconds() / median(plain for plain, _ in pairs)
    print(f"Drawing and writing them, timed alone: {share:.1%} of the demo.")
