"""`arptune compare`."""

from pathlib import Path
from typing import Annotated, Any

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
    answering,
    command_line,
)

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
    instance: Annotated[Names, typer.Option(help="An instance; may be repeated.")] = None,
    repeats: Annotated[int | None, typer.Option(help="Seeds per instance. Default: 30.")] = None,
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

    Keys of --json: name, output, summary, results (the rows of tables.csv), and overall,
    overall_by_size and pairs (the rows of their files).

    Example: arptune compare --solver fat-rls --solver umm --instance 20_42 --instance 20_73
    """
    from arptune.comparing.study_contenders import (
        contenders_of,
        read_tuned,
        setting_of,
        unseen_instances,
        warn_of_training,
    )
    from arptune.files.comparison_file import ComparisonFile, make_comparison
    from arptune.files.documents import read_document, validated
    from arptune.runs.pool import worker_count
    from arptune.stores.database import named_database
    from arptune.user_code.solver_name import locate

    if not (file or study or (instance and (solver or config))):
        raise InputError(
            "Give a comparison file, --study, or --instance with --solver or --config."
        )
    worker_count(workers, scheduler)
    data = read_document(file, ComparisonFile)[0].model_dump(exclude_unset=True) if file else {}
    flags: dict[str, Any] = {"repeats": repeats, "budget": budget, "init": init, "seed": seed}
    flags |= {"holm": holm or None, "name": name, "tolerance": tolerance, "engine": engine}
    data |= {key: value for key, value in flags.items() if value is not None}

    def anchored(source: str) -> str:
        """Paths in a file are relative to it, and paths in flags to the working folder."""
        return str(Path(source).resolve()) if file and Path(source).suffix else source

    if instance:
        data = {key: data[key] for key in data if key not in ("sizes", "seeds", "source")}
        data["instances"] = [anchored(each) for each in instance]
    home, default_name = (file.parent, file.stem) if file else (HERE, "comparison")
    data["contenders"] = [
        *data.get("contenders", []),
        *({"solver": locate(each, HERE, otherwise=home)} for each in solver or []),
        *({"config": anchored(each)} for each in config or []),
    ]
    with answering(as_json) as answer:
        studies = []
        if study:
            database = named_database(folder, storage)
            studies = read_tuned(database, study, data, has_company=bool(data["contenders"]))
            data["contenders"][:0] = contenders_of(studies)
            data = setting_of(studies) | data
            if not (data.get("instances") or data.get("sizes")):
                data["instances"] = [anchored(each) for each in unseen_instances(studies, folder)]
        comparison = make_comparison(
            validated(ComparisonFile, data), default_name, home, skip or []
        )
        warn_of_training(studies, comparison.instances)

        from arptune.jobs.compare import run_contest
        from arptune.reports.comparison_report import print_comparison
        from arptune.reports.comparison_tables import figure_rows
        from arptune.reports.overall_tables import overall_results, summary_of

        is_named = bool(file or name)
        groups, output = run_contest(
            comparison, is_named, folder, output, workers, scheduler, progress=True
        )
        print_comparison(groups, comparison.file.holm)
        print(f"\nTables and plots: {output / 'report.html'} and the files beside it")
        print(f"In MLflow: {command_line('ui', comparison.name, folder=folder)}")
        answer |= {"name": comparison.name, "output": str(output), "results": figure_rows(groups)}
        answer |= {"summary": summary_of(groups), **overall_results(groups)}
