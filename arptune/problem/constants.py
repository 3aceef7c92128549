"""The figures that define the benchmark, and its units."""

MU_SUN_KM3S2 = 1.32712440018e11
AU_KM = 1.49597870691e8
DAY_S = 86_400.0

START_MJD = 95_739.0
# Epoch (MJD), a (AU), e, then inclination, node, periapsis and mean anomaly (degrees).
EARTH_ELEMENTS = (
    59_396.0,
    0.9998012770769207,
    0.01693309475505424,
    0.003049485258137714,
    166.2869706216879,
    297.8214889887391,
    175.7352290983351,
)

KMS_PER_DAY = 2 / 30
"""The objective's charge for each day of waiting or transit, in km/s."""
# Each leg's optimiser keeps within these bounds, and starts from this wait and transit.
WAIT_DAYS = (0.0, 730.0)
TRANSIT_DAYS = (1.0, 730.0)
FIRST_GUESS_DAYS = (1.0, 30.0)
MAX_ITERATIONS = 1_000
DEFAULT_TOLERANCE = 1e-4
NO_ARC_KMS = 1e9
"""The Δv that is charged for a transfer when Lambert's problem has no solution."""
