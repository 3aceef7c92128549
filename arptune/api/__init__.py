"""The Python interface: whole jobs, and the objects that they return."""

from arptune.base.notebook import do_without_widgets

do_without_widgets()
