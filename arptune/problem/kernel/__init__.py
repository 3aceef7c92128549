"""The compiled kernel: Kepler's equation, Lambert's problem, a leg's SLSQP and a route's cost.

The physics is written once, for a `Number`: a float, or a vector with one leg in each lane. It
uses only operations that IEEE 754 defines to the bit, so a leg has one value in any lane, alone,
and on any processor. Lengths are in km and speeds in km/s.
"""
