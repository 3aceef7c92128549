"""The verdict on a config that picks by size, from the tests of its sizes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean

from arptune.stores.records import Study, conclusion_of
from arptune.tuning.wording import NEXT_STEPS, evidence_text, verdict_by

_SEE_THE_CELLS = "Each cell's summary says what would settle it."


@dataclass(frozen=True)
class Judgement:
    """A verdict without its runs."""

    verdict: str
    conclusion: str
    sentence: str
    difference: float | None
    interval: tuple[float, float] | None
    precision: float
    instances: int
    kept_defaults: bool


def judgement_of(study: Study) -> Judgement:
    assert study.outcome
    test = study.outcome.test
    return Judgement(
        verdict=test.verdict,
        conclusion=test.conclusion,
        sentence=test.sentence,
        difference=test.difference,
        interval=test.interval,
        precision=test.precision,
        instances=len({run.instance for run in test.default_runs}),
        kept_defaults=study.kept_defaults,
    )


def pooled(by_size: Mapping[int, Judgement], target: str) -> Judgement:
    """Every size counts equally. One that kept its defaults differs from them by exactly zero."""
    tuned = {n: each for n, each in by_size.items() if not each.kept_defaults}
    instances = sum(each.instances for each in tuned.values())
    precision = max(each.precision for each in by_size.values())

    def without_interval(verdict: str, conclusion: str, words: str) -> Judgement:
        sentence = f"{words} {NEXT_STEPS.get(conclusion, _SEE_THE_CELLS)}"
        difference = None if tuned else 0.0
        return Judgement(
            verdict, conclusion, sentence, difference, None, precision, instances, not tuned
        )

    if not tuned:
        is_settled = all(each.conclusion == "equivalent" for each in by_size.values())
        conclusion = "equivalent" if is_settled else "inconclusive"
        return without_interval("no-difference", conclusion, "The defaults stay at every size.")
    for n, each in tuned.items():
        if each.verdict == "worse" and not each.interval:
            words = f"Tuning made it worse: at n = {n} the tuned config failed a test run."
            return without_interval("worse", "worse", words)
    intervals = [each.interval for each in tuned.values() if each.interval]
    if len(intervals) < len(tuned):
        words = "No difference can be claimed, since the test of some size gave no interval."
        return without_interval("no-difference", "inconclusive", words)

    mean = fmean(each.difference or 0.0 for each in by_size.values())
    margin = math.hypot(*((high - low) / 2 for low, high in intervals)) / len(by_size)
    interval = mean - margin, mean + margin
    verdict, opening = verdict_by(interval)
    conclusion = conclusion_of(verdict, interval, precision)
    evidence = evidence_text("the tuned config", target, mean, interval, instances)
    sentences = [f"{opening}: as the mean over n = {', '.join(map(str, by_size))}, {evidence}."]
    if worse := [str(n) for n, each in tuned.items() if each.verdict == "worse"]:
        sentences.append(f"At n = {', '.join(worse)} the defaults were better.")
    sentences.append(NEXT_STEPS.get(conclusion, _SEE_THE_CELLS))
    sentence = " ".join(sentences)
    return Judgement(verdict, conclusion, sentence, mean, interval, precision, instances, False)
