"""The first wording of each built-in solver's summary and of its parameters' help.

A user's solver in memory may reuse a built-in solver's parameters. Their texts are then part of the
solver's fingerprint, which its studies store. The fingerprint uses each text's first wording, so
that those studies still resume after a text is reworded.

When you reword a text, change its key here, or add an entry if it has none. Never change a value.
"""

FIRST_WORDING = {
    "Local search with a shrinking move distance and a tabu queue (Santucci 2024)": (
        "Randomised local search with shrinking insertions and a tabu queue (Santucci 2024)"
    ),
    "initial move distance d_ini, as a fraction of n (if d_ini_exponent is 1)": (
        "first move distance, as a share of n"
    ),
    "how abruptly the move distance falls (1 is linear)": "steepness of the distance's fall",
    "size k of the tabu queue, as a fraction of n": "size of the tabu queue, as a share of n",
    "how d_ini grows with n: d_ini = d_ini_ratio · 20 · (n/20)^d_ini_exponent": (
        "d_ini = d_ini_ratio · 20 · (n/20)^exponent"
    ),
    "initial move distance, in positions (capped at n − 1)": "first move distance, capped at n − 1",
    "size of the tabu queue, in asteroids (capped at n)": "size of the tabu queue, capped at n",
    "number of routes in the initial sample": "size of the initial sample",
    "fraction of the evaluated routes that count as the best": "share of best routes",
    "fraction of the total weight that the best routes get": "share of the weight that they hold",
    "initial expected distance from the consensus, as a fraction of the maximum": (
        "first expected Kendall distance, as a share of C(n, 2)"
    ),
    "final expected distance from the consensus, in pairs of asteroids": (
        "last expected Kendall distance"
    ),
    "Bayesian optimisation with the Kendall distance (Zaefferer et al. 2014)": (
        "Kriging on Kendall distances with expected improvement (Zaefferer et al. 2014)"
    ),
    "population size of the genetic algorithm": "of the inner search",
    "number of routes that the genetic algorithm tries in each step": (
        "of the inner search, for each true evaluation"
    ),
    "probability that the genetic algorithm mutates a child by a swap": (
        "chance that a child gets a swap"
    ),
    "Evaluates uniformly random routes": "Uniform random routes",
    "Always flies to the nearest unvisited asteroid, and uses one evaluation": (
        "Always on to the nearest asteroid; one evaluation"
    ),
    "FAT-RLS extended to a (1+1) evolutionary algorithm with four kinds of move": (
        "FAT-RLS as a (1+1)-EA with mixed moves, never repeating a route"
    ),
    "mean number of moves in a step": "mean moves in a step",
    "relative probability of insertion moves": "weight of insertion moves",
    "relative probability of swap moves": "weight of swap moves",
    "relative probability of reversal moves": "weight of reversal moves",
    "relative probability of block moves": "weight of block moves",
    "whether a move spans exactly the move distance, or any length up to it": (
        "move exactly the scheduled distance, or any up to it"
    ),
    "initial annealing temperature, in units of the mean cost of a leg": (
        "mean worsening accepted at first, in mean leg costs"
    ),
    "Bayesian optimisation that learns which asteroids are cheap to visit in succession": (
        "A Gaussian process on neighbours whose costs drift with their position"
    ),
    "covariance added by an edge at the same position in both routes": (
        "prior variance of a pair of neighbours, in legs²"
    ),
    "length scale for an edge, in positions, at n = 20": (
        "positions over which that drifts, at n = 20"
    ),
    "covariance added by a directed edge at the same position in both routes": (
        "prior variance of a pair's direction, in legs²"
    ),
    "length scale for a directed edge, in positions, at n = 20": (
        "positions over which that drifts, at n = 20"
    ),
    "covariance added by an asteroid at the same position in both routes": (
        "prior variance of one asteroid, in legs²"
    ),
    "length scale for an asteroid, in positions, at n = 20": (
        "positions over which that drifts, at n = 20"
    ),
    "the length scales are multiplied by (n/20)^length_exponent": "lengths go as (n/20) to this",
    "variance of the part of the objective that the features do not explain": (
        "variance left unexplained"
    ),
    "initial κ, the weight of exploration, at n = 20": "first weight of the deviation",
    "the initial κ is multiplied by (n/20)^kappa_exponent": "κ goes as (n/20) to this",
    "κ at the end of the run": "its last weight",
    "how early κ falls (1 is linear, and above 1 it falls faster at first)": (
        "1 lets κ fall evenly"
    ),
    "number of best routes from which candidates are made": "best routes that are varied",
    "number of candidate routes in each step": "made in a step",
    "largest number of moves used to make one candidate": "the most that make one candidate",
    "number of random moves from which each move is chosen": "of which each move is the best",
    "number of attempts to improve the best candidate in each step": (
        "further moves from the best candidate"
    ),
    "largest number of asteroids in a shifted block": "that a move shifts",
    "fraction of the random moves that are swaps": "share of moves that are swaps",
    "fraction of the non-swap moves that are reversals (the rest are shifts)": (
        "share of the rest that are reversals, not shifts"
    ),
    "Beam search over partial routes, in which n legs count as one evaluation": (
        "Beam search over prefixes, charged one evaluation per n legs"
    ),
    "number of nearest asteroids to which a partial route is extended": (
        "nearest asteroids tried next"
    ),
    "days from the last arrival to the date on which distances are measured": (
        "how far ahead nearness is measured"
    ),
    "natural logarithm of the ratio of the beam's last width to its first": (
        "log of the last depth's width over the first's"
    ),
    "extra weight of time in the ranking (0 keeps the objective's charge for time)": (
        "extra weight of elapsed time in ranking; 0 is the objective's own"
    ),
}
