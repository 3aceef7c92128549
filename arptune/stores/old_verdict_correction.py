"""Withdrawing an interval that an earlier release stored, where the runs do not support it.

Those releases gave Student's or Stein's interval however few differences were other than zero. The
store is left as it is, and the verdict is corrected each time that it is read.
"""

from dataclasses import replace

from arptune.base.errors import count_text
from arptune.execution import intervals, paired_differences
from arptune.stores.records import HeldOutResult, conclusion_of

_ENOUGH_FOR_A_PLAIN_INTERVAL = 20  # differences other than zero


def withdraw_unsupported_verdict(test: HeldOutResult, kept_defaults: bool) -> HeldOutResult:
    """The verdict as stored, or an inconclusive one if today's interval would not confirm it."""
    if kept_defaults:  # some stores hold an interval of the defaults against themselves
        test = replace(test, interval=None)
    if test.interval_method != "plain" or not test.judged_interval:
        return test
    differences = paired_differences.by_instance(test.judged_runs, test.default_runs)
    unequal_count = len(intervals.unequal_differences(differences))
    if unequal_count >= _ENOUGH_FOR_A_PLAIN_INTERVAL:
        return test
    if interval := intervals.interval(differences):
        excludes_zero = not kept_defaults and (interval[0] > 0 or interval[1] < 0)
        verdict = test.verdict if excludes_zero else "no-difference"
        if conclusion_of(verdict, interval, test.precision) == test.conclusion:
            return test
    subject = "the challenger" if kept_defaults else "the tuned config"
    sentence = (
        f"{'The defaults stay. ' * kept_defaults}The test was too short to decide: the defaults "
        f"and {subject} got different scores on {unequal_count} of "
        f"{count_text(len(differences), 'unseen instance')}. An earlier release of arptune gave "
        "an interval for this test, but so few differences do not support that interval. To get a "
        "clear verdict, ask for more instances in the study file's [test], and run `arptune tune` "
        "again."
    )
    challenger = replace(test.challenger, interval=None) if test.challenger else None
    return replace(
        test, verdict="no-difference", sentence=sentence, interval=None, challenger=challenger
    )
