"""Reading bytecode in a form that does not depend on its place in a file or a cell."""

import dis
from collections.abc import Iterator
from types import CodeType
from typing import Any

# Every other attribute counts. The first four are replaced by the steps and the handlers.
_LEFT_OUT = {
    *("co_code", "co_consts", "co_names", "co_exceptiontable", "co_stacksize", "co_flags"),
    *("co_filename", "co_firstlineno", "co_name", "co_qualname"),
    *("co_lines", "co_linetable", "co_lnotab", "co_positions", "co_branches"),
}
_MEANINGFUL_FLAGS = 0x3EF  # not those for nesting, docstrings and `from __future__`
# Python compiles `np.sum(x)` in another way where the import stands in the same cell.
_SPELLINGS = {"LOAD_METHOD": "LOAD_ATTR"}
_FILLERS = {"NOP", "EXTENDED_ARG", "PUSH_NULL"}


def code_parts(code: CodeType) -> list[Any]:
    """The parts of a code object that decide what it does, for a checksum.

    They are its instructions, exception handlers, flags and other attributes. Jumps are given as
    numbers of instructions, since offsets change with the fillers that are left out.
    """
    steps: list[dis.Instruction] = []
    places = {}
    for step in dis.get_instructions(code):
        places[step.offset] = len(steps)
        if step.opname not in _FILLERS:
            steps.append(step)

    def operand(step: dis.Instruction) -> Any:
        if step.opcode in dis.hasconst:
            return code.co_consts[step.arg or 0]
        if step.opcode in dis.hasjrel or step.opcode in dis.hasjabs:
            return places[step.argval]
        return step.argval if step.opcode in dis.hasname else step.arg

    handlers = [
        (places[each.start], places.get(each.end), places[each.target], each.depth, each.lasti)
        for each in dis.Bytecode(code).exception_entries  # type: ignore[attr-defined]
    ]
    names = (name for name in dir(code) if name.startswith("co_") and name not in _LEFT_OUT)
    return [
        [(_SPELLINGS.get(step.opname, step.opname), operand(step)) for step in steps],
        handlers,
        code.co_flags & _MEANINGFUL_FLAGS,
        {name: getattr(code, name) for name in names},
    ]


def names_in(code: CodeType, *operations: str) -> Iterator[str]:
    """The names that these operations use, in the code and in the functions inside it."""
    for step in dis.get_instructions(code):
        if step.opname in operations:
            yield step.argval
        elif isinstance(step.argval, CodeType):
            yield from names_in(step.argval, *operations)
