"""A comparison in MLflow: a parent run with the tables and plots, and one run per contender."""

import hashlib
import time

from arptune.comparing.standings import Standings
from arptune.files.comparison_file import Comparison
from arptune.files.config import config_text
from arptune.reports.export import config_document
from arptune.stores.versions import current_versions
from arptune.tracking import entries
from arptune.tracking.destination import Destination
from arptune.tracking.ledger import PARENT, Entry, Ledger


def log_comparison(
    destination: Destination,
    comparison: Comparison,
    groups: list[Standings],
    files: dict[str, str | bytes],
) -> None:
    """The same results are logged once, however often the command is run."""
    identity = repr((comparison.contenders, files["runs.csv"], files["tables.csv"]))
    ledger = Ledger(
        destination, comparison.name, hashlib.sha256(identity.encode()).hexdigest()[:32]
    )
    if PARENT in ledger.closed and len(ledger.closed) > len(comparison.contenders):
        return
    now, names = time.time(), [instance.name for instance in comparison.instances]
    ledger.open(PARENT, "comparison", f"{comparison.name} (comparison)", now)
    for group in groups:
        for j, contender in enumerate(group.contenders):
            runs = [run for row in group.runs for run in row[j]]
            entry = entries.runs_entry(
                contender.config, contender.solver, contender.grey_box, runs, len(runs)
            )
            entry.metrics["mrpd"] = group.mrpd[:, j].mean()
            summary = f"The contender {contender.title} of the comparison {comparison.name}."
            document = config_document(
                contender.config, contender.solver, contender.grey_box, set(), {"summary": summary}
            )
            entry.files["config.json"] = config_text(document, "JSON")
            key = f"contender {comparison.contenders.index(contender)}"
            if key not in ledger.closed:
                title = contender.title.removesuffix(contender.label) + group.headings[j]
                ledger.open(key, "contender", title, now)
                ledger.log(key, entry, now)
                ledger.close(key, "FINISHED", now)
    settings = comparison.file.model_dump(include={"seed", "tolerance", "engine", "holm"})
    tags = entries.version_tags(current_versions(each.source for each in comparison.instances))
    ledger.log(PARENT, Entry(settings | {"instances": " ".join(names)}, tags, files=files), now)
    ledger.share_view()
    ledger.close(PARENT, "FINISHED", now)
