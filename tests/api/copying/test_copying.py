"""Tests of `arptune init --copy`, which copies a built-in solver for a user to change."""

import ast
import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import arptune
from arptune.api.copying.writing import COPYABLE, write_copy
from arptune.solvers import umm
from arptune.user_code.solver_lookup import find_solver
from tests.support import FRESH, ROOT, arptune_cli, read_plan, run_untracked, substance

OTHER_PARAMS = {
    "fat-rls": [{"d_ini_ratio": 0.8, "d_ini_exponent": 0.3, "beta": 4}, {"d_ini": 3, "k": 2}],
    "fat-ea": [{"moves_per_step": 2, "distance": "up-to", "temperature": 0.2, "swap": 1, "k": 3}],
    "umm": [{"m_ini": 3, "ratio": 0.3, "mass": 0.6, "start_distance": 0.1, "final_distance": 4}],
    "random": [],
}


@pytest.fixture(scope="module")
def copies(tmp_path_factory):
    folder = tmp_path_factory.mktemp("copies")
    return {solver: write_copy(folder / f"my-{solver}.toml", solver) for solver in COPYABLE}


@pytest.mark.parametrize("solver", COPYABLE)
@pytest.mark.parametrize("init", ["random", "greedy"])
def test_a_copy_makes_the_same_runs(copies, solver, init):
    for n in (1, 3, 9, 22):
        for params in [{}, *OTHER_PARAMS[solver]]:
            ours, theirs = (
                arptune.solve(f"synthetic:{n}_1", each, budget=60, init=init, params=params, seed=n)
                for each in (solver, f"{copies[solver]}:SOLVER")
            )
            for part in ("route", "objective", "improvements", "evaluations"):
                assert getattr(theirs, part) == getattr(ours, part), (n, params)


@pytest.mark.parametrize("solver", COPYABLE)
def test_a_copy_declares_the_same_and_says_that_it_is_a_copy(copies, solver):
    built_in, copy = find_solver(solver), find_solver(f"{copies[solver]}:SOLVER")
    own = dict.fromkeys(["search", "at_size", "summary"])
    assert vars(copy) | own == vars(built_in) | own
    assert copy.interleave  # as its docstring says
    assert copy.summary == f"A variant of {solver}"
    tree = ast.parse(copies[solver].read_text())
    assert ast.get_docstring(tree).startswith(f"A copy of the built-in solver {solver} ")
    assert next(node.name for node in tree.body if hasattr(node, "name")) == "search"


@pytest.mark.parametrize("solver", COPYABLE)
def test_a_copy_has_only_public_imports_and_no_unused_definition(copies, solver):
    tree = ast.parse(copies[solver].read_text())
    allowed = {"numpy", "scipy", "numba", *sys.stdlib_module_names}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.module == "arptune":
            assert {each.name for each in node.names} <= set(arptune.__all__)
        elif isinstance(node, ast.ImportFrom):
            assert node.module.partition(".")[0] in allowed
        elif isinstance(node, ast.Import):
            assert {each.name for each in node.names} <= allowed
    names = [node for node in ast.walk(tree) if isinstance(node, ast.Name)]
    defined = {node.name for node in tree.body if hasattr(node, "name")}
    defined |= {node.targets[0].id for node in tree.body if isinstance(node, ast.Assign)}
    assert defined - {node.id for node in names if isinstance(node.ctx, ast.Load)} == {"SOLVER"}


def test_a_copy_keeps_the_comments(copies):
    text = copies["umm"].read_text()
    assert "# LLVM recognises this as its population count." in text
    assert "# A route's signature holds" in text  # from the docstring of a helper's module


@pytest.mark.parametrize("command", [["check"], ["format", "--check"]])
@pytest.mark.parametrize("cwd", [ROOT, "."], ids=["in the checkout", "elsewhere"])
def test_the_copies_satisfy_ruff(copies, command, cwd):
    pytest.importorskip("ruff")
    words = [*command, "--no-cache", "--config", ROOT / "pyproject.toml", *copies.values()]
    done = subprocess.run([sys.executable, "-m", "ruff", *words], capture_output=True, cwd=cwd)
    assert done.returncode == 0, done.stdout


@pytest.mark.slow
def test_a_copy_is_tuned_as_its_built_in_is(copies):
    ours, theirs = (
        run_untracked(FRESH, Path(folder), solver=solver)
        for folder, solver in [("ours", "fat-rls"), ("theirs", f"{copies['fat-rls']}:SOLVER")]
    )
    assert theirs.winner.config.params == ours.winner.config.params
    assert len({trial.config.params["d_ini_exponent"] for trial in theirs.trials}) > 1
    renamed = repr(substance(theirs)).replace(theirs.winner.config.solver, "fat-rls")
    assert renamed == repr(substance(ours))


def test_a_copy_compiles_with_the_options_of_the_built_in(copies):
    copied = find_solver(f"{copies['umm']}:SOLVER").search.__globals__["borda"].targetoptions
    assert {"fastmath": False} | copied == umm.borda.targetoptions | {"boundscheck": None}


@pytest.mark.slow
def test_compiled_code_is_cached_and_never_outdated():
    def answer(folder, loading, **env):
        """What one compiled function returns in a new process, and whether it was cached."""
        code = (
            f"{loading}; f = SOLVER.search.__globals__['dispersion'];"
            "print(f(10, 5.0), bool(f.stats.cache_hits))"
        )
        said = subprocess.check_output([sys.executable, "-c", code], cwd=folder, env=environ | env)
        return ast.literal_eval(said.decode().replace(" ", ","))

    environ = {key: value for key, value in os.environ.items() if key != "NUMBA_CACHE_DIR"}
    by_file = (
        "from arptune.user_code.solver_lookup import *; SOLVER = find_solver('variant.py:SOLVER')"
    )
    by_import, phi = "from variant import SOLVER", umm.dispersion(10, 5.0)
    copy = write_copy(Path("first/variant.toml"), "umm")
    assert answer("first", by_file) == (phi, False)
    assert answer("first", by_file) == (phi, True)
    # With a plain `cache=True`, these two would look for the module that filled the cache.
    assert answer("first", by_import) == (phi, False)
    shutil.copytree("first", "moved")
    assert answer("moved", by_file) == (phi, False)
    copy.write_text(copy.read_text().replace("return phi", "return -phi"))
    assert answer("first", by_import) == (-phi, False)
    # No folder can be made below a file, which leaves numba nowhere to write.
    shutil.rmtree("moved/__pycache__")
    Path("moved/__pycache__").touch()
    assert answer("moved", by_file, XDG_CACHE_HOME=str(copy.resolve())) == (phi, False)


@pytest.mark.parametrize("stem", ["variant", "my-variant", "v1.2 β"])
def test_the_study_file_names_the_copy_beside_it(stem):
    said = arptune_cli("init", f"ideas/{stem}.toml", "--copy", "fat-rls").stdout
    assert f"ideas/{stem}.py" in said
    arptune_cli("init", "original.toml")
    study = Path(f"ideas/{stem}.toml")
    assert tomllib.loads(study.read_text())["solver"] == f"{stem}.py:SOLVER"
    ours, theirs = (read_plan(path).space.describe() for path in (Path("original.toml"), study))
    assert theirs == ours


def test_a_copy_of_random_needs_a_parameter_before_it_is_tuned():
    assert "no parameter to tune yet" in arptune_cli("init", "r.toml", "--copy", "random").stdout
    assert "declares no parameter" in arptune_cli("tune", "r.toml", status=2).stderr
    text = Path("r.py").read_text().replace("Budget, Solver", "Budget, Integer, Solver")
    text = text.replace("Generator)", "Generator, tries)")
    Path("r.py").write_text(text.replace("(search,", '(search, [Integer("tries", 5, 1, 50)],'))
    assert list(read_plan(Path("r.toml")).space.dimensions()) == ["tries"]


@pytest.mark.parametrize("existing", ["variant.py", "variant.toml"])
def test_an_existing_file_is_kept_and_nothing_is_written(existing):
    Path(existing).write_text("# my work\n")
    said = arptune_cli("init", "variant.toml", "--copy", "umm", status=2).stderr
    assert f"{existing}: it exists already" in said
    assert {path.name: path.read_text() for path in Path().iterdir()} == {existing: "# my work\n"}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("v.toml --copy cego", "cego cannot be copied. --copy accepts fat-rls, fat-ea, umm or"),
        ("v.toml --copy mine.py:solver", "without changing it, use --solver"),
        ("v.toml --copy fatrls", "Did you mean 'fat-rls'?"),
        ("v.toml --copy umm --solver fat-rls", "give only one"),
        ("v.py --copy umm", "must end in .toml"),
        ("random.toml --copy random", "would hide Python's module random"),
        ("ideas/numpy.toml --copy umm", "such as ideas/my_umm.toml"),
        ("arptune.toml --copy umm", "would hide Python's module arptune"),
        ("__init__.toml --copy umm", "Python reserves"),
        ("fat-rls.toml --copy fat-rls", "with a study of the built-in solver"),
        ("v.toml --solver random", "has no parameters to tune"),
    ],
)
def test_bad_input_is_refused(words, message):
    assert message in arptune_cli("init", *words.split(), status=2).stderr
    assert not list(Path().iterdir())


@pytest.mark.parametrize("scales", ["", "growth", 3, None, "ratoi", "move"])
def test_a_size_exponent_must_scale_another_number_of_its_solver(scales):
    others = [arptune.Real("ratio", 1, 0, 2), arptune.Choice("move", "swap", ["swap", "shift"])]
    with pytest.raises(arptune.InputError, match="`scales` of the parameter growth must"):
        arptune.Solver(print, [*others, arptune.SizeExponent("growth", 1, 0, 2, scales=scales)])
