"""Runs crace in the working folder.

It looks for a finished run once a second, and our runs take milliseconds. So it gets an event loop
whose timers run faster, which changes nothing that it decides.
"""

import asyncio
from typing import Any

import crace

_SPEED_UP = 300


class _HastyLoop(asyncio.SelectorEventLoop):
    def call_later(self, delay: float, *args: Any, **options: Any) -> Any:  # type: ignore[override]
        return super().call_later(delay / _SPEED_UP, *args, **options)


class _HastyPolicy(asyncio.DefaultEventLoopPolicy):
    def new_event_loop(self) -> asyncio.AbstractEventLoop:
        return _HastyLoop()


if __name__ == "__main__":
    asyncio.set_event_loop_policy(_HastyPolicy())
    crace.run()
