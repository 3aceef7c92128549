"""The compiled kernel: Kepler's equation, Lambert's problem, a leg's SLSQP and a route's cost.

The physics is written once, for a `Number`. That is either a float or a SIMD vector, whose elements
are called lanes and each hold another leg. `scalar.py` runs it on floats, and `vectorised.py` on
vectors.

The kernel uses only operations that IEEE 754 defines to the bit. So a leg has the same value in any
lane, as a plain float, and on any processor. Lengths are in km and speeds in km/s.
"""
