"""The command `arptune compare`, which merges its flags into a comparison file and runs that."""

import os
import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from arptune.base.errors import InputError
from arptune.cli.options import (
    HERE,
    Budget,
    Dir,
    Init,
    Json,
    Scheduler,
    Storage,
    Tolerance,
    Workers,
    command_line,
    json_answer,
)

if TYPE_CHECKING:
    from arptune.planning.comparison_file import ComparisonFile
    from arptune.planning.comparison_plan import ComparisonPlan

Names = list[str] | None


def compare(
    file: Annotated[
        Path | None, typer.Argument(help="A comparison file; flags override it.")
    ] = None,
    solver: Annotated[Names, typer.Option(help="A contender; may be repeated.")] = None,
    config: Annotated[
        Names, typer.Option(help="A config or preset as a contender; may be repeated.")
    ] = None,
    study: Annotated[
        Names,
        typer.Option(
            help="A study's or a sweep's winner against its defaults; if repeated, the winners."
        ),
    ] = None,
    runs: Annotated[
        Names,
        typer.Option(
            help="A CSV file of runs made elsewhere, or a pattern in quotes; may be repeated."
        ),
    ] = None,
    instance: Annotated[Names, typer.Option(help="An instance; may be repeated.")] = None,
    draw: Annotated[
        int | None, typer.Option(help="Run on this many fresh instances of each size.")
    ] = None,
    size: Annotated[
        list[int] | None, typer.Option(help="A size for --draw; may be repeated.")
    ] = None,
    source: Annotated[
        str | None,
        typer.Option(help="Where --draw takes asteroids from: gtoc11, synthetic or a table."),
    ] = None,
    repeats: Annotated[
        int | None, typer.Option(help="Seeds per instance. Default: 30, or 1 with --draw.")
    ] = None,
    budget: Budget = None,
    init: Init = None,
    seed: Annotated[int | None, typer.Option(help="The runs' seeds are derived from it.")] = None,
    holm: Annotated[
        bool, typer.Option("--holm", help="Correct the tests by Holm's method.")
    ] = False,
    skip: Annotated[Names, typer.Option(help="Leave out this solver or label.")] = None,
    name: Annotated[str | None, typer.Option(help="The MLflow experiment.")] = None,
    tolerance: Tolerance = None,
    engine: Annotated[str | None, typer.Option(help="native or pykep.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Default: reports/NAME/ in --dir.")
    ] = None,
    storage: Storage = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
    folder: Dir = HERE,
    as_json: Json = False,
) -> None:
    """Run solvers and configs over instances and seeds, and say which is better.

    Keys of --json: name, output, summary, results (the rows of tables.csv), imported (a row for
    each contender of --runs), and overall, overall_by_size and pairs (the rows of their files).

    Example: arptune compare --solver fat-rls --solver umm --size 20 --draw 100
    """
    from arptune.execution.pool import worker_count
    from arptune.planning.comparison_file import ComparisonFile
    from arptune.planning.file_parsing import read_document, validate_section
    from arptune.user_code.solver_name import locate_name

    if not (file or study or runs or ((instance or size or draw) and (solver or config))):
        raise InputError(
            "Give a comparison file, --study or --runs. Or give --solver or --config, together "
            "with --instance or with --size and --draw."
        )
    worker_count(workers, scheduler)
    written = read_document(file, ComparisonFile)[0] if file else ComparisonFile()
    data = written.model_dump(exclude_unset=True)
    flags: dict[str, Any] = {"repeats": repeats, "budget": budget, "init": init, "seed": seed}
    flags |= {"holm": holm or None, "name": name, "tolerance": tolerance, "engine": engine}
    data |= {key: value for key, value in flags.items() if value is not None}

    def absolute_if_path(path: str) -> str:
        """Make a flag's path absolute if there is a comparison file. Other names stay as given.

        Paths in a file are relative to it, and paths in flags to the working folder.
        """
        return str(Path(path).resolve()) if file and Path(path).suffix else path

    instances = [absolute_if_path(each) for each in instance or []]
    data = _with_instance_flags(
        data, written, instances, size, source and absolute_if_path(source), draw
    )
    home, default_name = (file.parent, file.stem) if file else (HERE, "comparison")
    studies = list(dict.fromkeys(study or []))
    adds_defaults = len(studies) == 1 and not any(entry.study for entry in written.contenders)
    data["contenders"] = [
        *({"study": each} for each in studies),
        *data.get("contenders", []),
        *({"solver": locate_name(each, HERE, otherwise=home)} for each in solver or []),
        *({"config": absolute_if_path(each)} for each in config or []),
        *({"runs": _pattern_relative_to(each, home)} for each in runs or []),
    ]
    with json_answer(as_json) as answer:
        checked = validate_section(ComparisonFile, data)

        from arptune.api.compare import plan_comparison, run_and_report
        from arptune.reports.comparison_report import print_comparison
        from arptune.reports.comparison_tables import instance_result_rows
        from arptune.reports.overall_sentence import instance_draw_size_needed
        from arptune.reports.overall_tables import (
            comparison_summary_text,
            imported_contender_rows,
            overall_results,
        )

        comparison = plan_comparison(
            checked,
            default_name,
            home,
            folder,
            storage,
            skip=skip or [],
            adds_defaults=adds_defaults,
        )
        is_named = bool(file or name)
        groups, output = run_and_report(
            comparison, is_named, folder, output, workers, scheduler, progress=True
        )
        print_comparison(groups, comparison.file.holm)
        imported = imported_contender_rows(groups)
        if not imported and (needed := instance_draw_size_needed(groups)):
            _print_draw_advice(needed, comparison, bool(instance))
        print(f"\nTables and plots: {output / 'report.html'} and the files beside it")
        print(f"In MLflow: {command_line('ui', comparison.name, folder=folder)}")
        answer |= {
            "name": comparison.name,
            "output": str(output),
            "results": instance_result_rows(groups),
        }
        answer |= {
            "summary": comparison_summary_text(groups),
            **overall_results(groups),
            "imported": imported,
        }


def _with_instance_flags(
    data: dict[str, Any],
    written: "ComparisonFile",
    instances: list[str],
    sizes: list[int] | None,
    source: str | None,
    draw: int | None,
) -> dict[str, Any]:
    """A comparison's keys, with the instances that the flags ask for in place of the file's."""
    from arptune.planning.comparison_instances import source_and_sizes_of

    flags = {"sizes": sizes or None, "source": source, "draw": draw}
    given: dict[str, Any] = {key: value for key, value in flags.items() if value is not None}
    replaced = {"instances"} if sizes else set()
    if instances:
        if given:
            raise InputError(
                "--instance names instances, and --draw, --size and --source are for fresh ones. "
                "Give one or the other."
            )
        replaced, given = {"sizes", "seeds", "source", "draw"}, {"instances": instances}
    elif draw is not None:
        replaced = {"instances", "seeds"}
        if (written.instances or written.seeds) and not (sizes and source):
            given = source_and_sizes_of(written.names()) | given
    return {key: value for key, value in data.items() if key not in replaced} | given


def _pattern_relative_to(pattern: str, folder: Path) -> str:
    """Rewrite a file pattern that is relative to the working folder as relative to `folder`."""
    way_back = Path(os.path.relpath(HERE, folder.resolve()))
    return pattern if pattern.startswith("~") else str(way_back / pattern)


def _print_draw_advice(needed: int, comparison: "ComparisonPlan", has_instance_flags: bool) -> None:
    """Print the flags that draw `needed` instances of each size, if such ones can be drawn."""
    from arptune.planning.comparison_instances import source_and_sizes_of

    try:
        keys = source_and_sizes_of(instance.name for instance in comparison.instances)
    except InputError:
        return
    flags: list[object] = ["--draw", needed]
    if (repeats := comparison.contenders[0].repeats) > 1:  # the estimate holds for that many
        flags += ["--repeats", repeats]
    if has_instance_flags:
        flags += ["--source", keys["source"], *(w for n in keys["sizes"] for w in ("--size", n))]
    place = "in place of --instance" if has_instance_flags else "as well"
    print(f"To run that many fresh instances, give {shlex.join(map(str, flags))} {place}.")
