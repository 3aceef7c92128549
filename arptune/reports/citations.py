"""The works that a paper should cite, and the sentences that every method section shares."""

import re
from collections.abc import Iterable, Mapping

from arptune.base.errors import list_text
from arptune.reports.pages import Method

_SOLVER_CITATIONS = {
    "fat-rls": "Santucci 2024",
    "umm": "Irurozki and López-Ibáñez 2021",
    "cego": "Zaefferer et al. 2014",
}
_REFERENCES = {
    "Akiba et al. 2019": "Optuna: a next-generation hyperparameter optimization framework. KDD.",
    "Benavoli et al. 2016": "Should we really use post-hoc tests based on mean-ranks? JMLR 17.",
    "Demšar 2006": "Statistical comparisons of classifiers over multiple data sets. JMLR 7.",
    "Irurozki and López-Ibáñez 2021": "Unbalanced Mallows models for optimizing expensive "
    "black-box permutation problems. GECCO.",
    "Johnson 1978": "Modified t tests and confidence intervals for asymmetrical populations. "
    "Journal of the American Statistical Association 73.",
    "López-Ibáñez et al. 2022": "The Asteroid Routing Problem: a benchmark for expensive black-box "
    "permutation optimization. EvoApplications.",
    "Santucci 2024": "A simple yet effective algorithm for the Asteroid Routing Problem. IJCCI. "
    "doi:10.5220/0012908900003837.",
    "Stein 1945": "A two-sample test for a linear hypothesis whose power is independent of the "
    "variance. Annals of Mathematical Statistics 16.",
    "Zaefferer et al. 2014": "Efficient global optimization for combinatorial problems. GECCO.",
}
_SOFTWARE_NAMES = {"python": "Python", "numpy": "NumPy", "scipy": "SciPy", "numba": "Numba"}
PROBLEM_WITH_CITATION = "the Asteroid Routing Problem (López-Ibáñez et al. 2022)"
SCORE_DEFINITION = (
    "the percentage by which the cost of its best route exceeds the cost of the greedy route"
)
POINT_DEFINITION = (
    "The greedy route always flies on to the nearest unvisited asteroid. Lower scores are better. "
    "We give differences between scores in points, where one point is 1% of the greedy route's "
    "cost."
)
WIDENED_INTERVAL_TEXT = (
    "a 95% confidence interval, which is Student's t interval over the instances with two "
    "corrections. To allow for ties, each instance on which the two scores differ adds half a "
    "degree of freedom, and a tied instance adds none. To allow for skewness, the end of the "
    "interval on the side of the longer tail is moved outwards (Johnson 1978)"
)
SHARED_ASTEROIDS_NOTE = (
    "Some of these instances have the same seed and so share asteroids, but the statistics treat "
    "the instances as independent."
)


def solver_citations_text(solvers: Iterable[str]) -> str:
    """A sentence that cites the published solvers among these, with a space before it.

    It is empty if there is none, as with a user's own solvers.
    """
    known = [
        f"{name.upper()} ({_SOLVER_CITATIONS[name]})"
        for name in dict.fromkeys(solvers)
        if name in _SOLVER_CITATIONS
    ]
    return f" We used arptune's implementation of {list_text(known)}." if known else ""


def leg_optimisation_text(tolerance: float, engine: str) -> str:
    return (
        "To evaluate a route, we optimised its legs one after another with arptune's "
        f"{engine} engine. The waiting time and the transit time of each leg were chosen by SLSQP, "
        f"to a tolerance of {tolerance:g}."
    )


def method_with_references(
    paragraphs: list[str],
    releases: Iterable[str],
    environments: list[Mapping[str, str]],
    subject: str = "The runs were",
) -> Method:
    """A method section: the paragraphs, the software's versions, and the works that are cited.

    `releases` are the releases of arptune that made the runs. `environments` has the versions that
    each study began under. `subject` opens the sentence that gives them.
    """
    text = " ".join(paragraphs)
    names = _SOFTWARE_NAMES | ({"optuna": "Optuna"} if "Optuna" in text else {})
    software = [
        f"{name} {list_text(versions, 'or')}"
        for key, name in names.items()
        if (versions := dict.fromkeys(each[key] for each in environments if key in each))
    ]
    releases = sorted(set(releases))
    under = ", under" if len(releases) == 1 else ". The work began under"
    made = f"{subject} made with arptune {list_text(releases)}{under} {list_text(software)}."
    cited = [
        re.sub(r" (\d{4})$", r" (\1). ", key) + _REFERENCES[key]
        for key in _REFERENCES
        if key in text
    ]
    return Method([*paragraphs, made, *cited])
