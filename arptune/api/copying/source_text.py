"""The text of a copy: a built-in solver's definitions, laid out as one file for a person to edit.

The order is: docstring, imports, constants, the search function, its helpers, the parameters and
`SOLVER`. The spacing and the order of the imports are those of ruff.
"""

import ast
import inspect
import sys
from collections import defaultdict
from importlib import import_module

from arptune.api.copying.definitions import PLAIN_COMPILER, Definition, Import, needed_by
from arptune.base.version import __version__
from arptune.user_code.solver_lookup import BUILT_IN

_DOCSTRING_TEMPLATE = '''\
"""A copy of the built-in solver {solver} of arptune {version}, for you to change.

{description}

The function `search` makes one run. `SOLVER`, at the end of this file, declares the parameters. It
also sets `interleave=True`, which lets arptune advance several runs together. Your code must
therefore not change any global variable, and must take all its random numbers from `rng`.
"""'''


def source_of_copy(solver: str) -> str:
    """The source of a file that defines the same `SOLVER` as a built-in solver's module does."""
    module = f"arptune.solvers.{BUILT_IN[solver]}"
    needed = needed_by(module, "SOLVER")
    last, *definitions = (each for each in needed if isinstance(each, Definition))
    # The compiler is a decorator, so it must precede every function but the search.
    modules = list(dict.fromkeys([PLAIN_COMPILER, module, *(each.module for each in definitions)]))
    definitions.sort(
        key=lambda each: (each.name != "search", modules.index(each.module), each.line)
    )
    functions = [each for each in definitions if not each.is_variable]
    used_in_functions = {used for each in functions for used in needed_by(each.module, each.name)}
    variables = [each for each in definitions if each.is_variable]
    constants = [each for each in variables if each in used_in_functions]
    # A module's variables may use those of a module that it imports, so the farthest go first.
    declarations = sorted(
        (each for each in variables if each not in used_in_functions),
        key=lambda each: -modules.index(each.module),
    )
    description = _module_docstring(module)
    head = [
        _DOCSTRING_TEMPLATE.format(solver=solver, version=__version__, description=description),
        *_import_blocks([each for each in needed if isinstance(each, Import)]),
        _join_sources(constants),
    ]
    tail = [_join_sources(declarations), _with_summary(last.source, f"A variant of {solver}")]
    parts = [
        "\n\n".join(filter(None, head)),
        *_sources_with_headings(functions, module),
        "\n\n".join(filter(None, tail)),
    ]
    return "\n\n\n".join(parts) + "\n"


def _module_docstring(module: str) -> str:
    return inspect.getdoc(import_module(module)) or ""


def _join_sources(variables: list[Definition]) -> str:
    return "\n".join(each.source for each in variables)


def _sources_with_headings(functions: list[Definition], solver_module: str) -> list[str]:
    """The functions' sources, with a comment before the first from each helper module.

    The comment is that module's docstring.
    """
    parts, explained = [], {solver_module, PLAIN_COMPILER}
    for each in functions:
        if each.module not in explained:
            explained.add(each.module)
            lines = _module_docstring(each.module).splitlines()
            parts.append("\n".join(f"# {line}".rstrip() for line in lines))
        parts.append(each.source)
    return parts


def _import_blocks(imports: list[Import]) -> list[str]:
    """Three blocks of import lines: the standard library, other libraries and arptune."""
    standard, others, own = [], [], []
    for each in imports:
        package = each.module.partition(".")[0]
        if package in sys.stdlib_module_names:
            standard.append(each)
        elif package == "arptune":
            own.append(each)
        else:
            others.append(each)
    # Where a linter puts arptune depends on the project. The comment makes each accept this place.
    return [_import_lines(standard), _import_lines(others), f"# isort: split\n{_import_lines(own)}"]


def _import_lines(imports: list[Import]) -> str:
    """The sorted import statements, with one `from` line for each module."""
    lines, names = [], defaultdict(list)
    for each in sorted(imports, key=lambda each: (each.module, each.name or "")):
        alias = f" as {each.alias}" if each.alias else ""
        if each.name:
            names[each.module].append(each.name + alias)
        else:
            lines.append(f"import {each.module}{alias}")
    lines += [f"from {module} import {', '.join(own)}" for module, own in names.items()]
    return "\n".join(lines)


def _with_summary(declaration: str, summary: str) -> str:
    """The statement `SOLVER = Solver(...)`, with its summary replaced by this one."""
    (keyword,) = (
        node
        for node in ast.walk(ast.parse(declaration))
        if isinstance(node, ast.keyword) and node.arg == "summary"
    )
    original = str(ast.get_source_segment(declaration, keyword))
    return declaration.replace(original, f'summary="{summary}"')
