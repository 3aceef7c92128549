"""The Python interface: functions such as `tune`, `compare` and `solve`, and their results."""

from arptune.base.notebook import silence_tqdm_widget_warning

silence_tqdm_widget_warning()
