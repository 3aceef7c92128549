"""The Python interface: functions such as `tune`, `compare` and `solve`, and their results."""

from arptune.base.notebook import do_without_widgets

do_without_widgets()
