"""What nearly every command does at its start, done once in the process that they fork from."""

from arptune.api import compare, report, study_result, study_runner  # noqa: F401
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.study_file import StudyFile
from arptune.reports.plots import canvas, per_instance_plots
from arptune.stores import study_store  # noqa: F401
from arptune.tuning import coordinator  # noqa: F401

# pydantic builds its validators, and matplotlib loads its fonts, on first use.
StudyFile(solver="any")
ComparisonFile()
figure, _ = canvas.make_panels(1, 1, 1)
canvas.png_bytes(figure)
figure.vector_files()

# Thirty panels take longer than a test's whole comparison. test_manuscript.py draws more.
per_instance_plots._MOST_PANELS = 2
