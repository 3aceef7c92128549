"""Listeners that interrupt a running study, or act at a chosen point of it."""

from arptune.tuning.listener import Listener


class AfterTrials(Listener):
    """Calls each function when the trial of its number has been stored."""

    def __init__(self, functions):
        self.functions = functions

    def trial_finished(self, trial):
        self.functions.get(trial.number, lambda: None)()


class StopAfter(Listener):
    def __init__(self, trials=None, stage=None):
        self.trials, self.stage = trials, stage

    def trial_finished(self, trial):
        if trial.number + 1 == self.trials:
            raise KeyboardInterrupt

    def progressed(self, stage, share):
        if stage == self.stage:
            raise KeyboardInterrupt
