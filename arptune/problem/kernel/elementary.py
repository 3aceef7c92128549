"""Elementary functions from Taylor series, good to a few units in the last place.

The kernel cannot use a maths library, which takes one float at a time, and whose last digits differ
between processors.
"""

import math

from arptune.problem.compiler import inlined
from arptune.problem.kernel.lanes import Number, split_exponent, where

# Coefficients in x², highest power first, for sin(x)/x, cos(x), atan(x)/x and atanh(x)/x.
_SINE = tuple((-1) ** k / math.factorial(2 * k + 1) for k in reversed(range(8)))
_COSINE = tuple((-1) ** k / math.factorial(2 * k) for k in reversed(range(10)))
_ARC_TANGENT = tuple((-1) ** k / (2 * k + 1) for k in reversed(range(20)))
_AREA_TANGENT = tuple(1 / (2 * k + 1) for k in reversed(range(10)))
# π/2 in two parts. The first has so few bits that its multiples are exact.
_QUARTER_TURN = (1.5707963267341256, 6.077100506506192e-11)
_ROUNDER = 1.5 * 2**52  # adding and then subtracting this rounds a float to a whole number
_ROOT_2, _LOG_2 = math.sqrt(2), 0.6931471805599453


@inlined
def polynomial(z: Number, coefficients: tuple[float, ...]) -> Number:
    """Evaluate a polynomial in z. Its coefficients are even in number, highest power first.

    Horner's rule runs on the odd and the even powers apart, so that the processor can overlap them.
    """
    square = z * z
    odd = coefficients[0] * square + coefficients[2]
    even = coefficients[1] * square + coefficients[3]
    for k in range(4, len(coefficients), 2):
        odd, even = odd * square + coefficients[k], even * square + coefficients[k + 1]
    return odd * z + even


@inlined
def sin_cos(x: Number) -> tuple[Number, Number]:
    quarters = (x * (2 / math.pi) + _ROUNDER) - _ROUNDER  # to the nearest whole number
    rest = (x - quarters * _QUARTER_TURN[0]) - quarters * _QUARTER_TURN[1]
    sin, cos = rest * polynomial(rest * rest, _SINE), polynomial(rest * rest, _COSINE)
    quadrant = quarters - 4 * ((0.25 * quarters + _ROUNDER) - _ROUNDER)  # from -2 to 2
    sin, cos = where(abs(quadrant) == 1, (quadrant * cos, -quadrant * sin), (sin, cos))
    return where(abs(quadrant) == 2, (-sin, -cos), (sin, cos))


@inlined
def angle(sin: Number, cos: Number) -> Number:
    """Return the angle from 0 to π that has this sine and cosine. The sine must not be negative."""
    is_steep = sin > abs(cos)
    short, long = where(is_steep, (abs(cos), sin), (sin, abs(cos)))
    is_wide = short > (_ROOT_2 - 1) * long  # beyond π/8, it is measured from π/4
    short, long, base = where(
        is_wide, (short - long, short + long, math.pi / 4), (short, long, 0.0)
    )
    tangent = short / long
    result = base + tangent * polynomial(tangent * tangent, _ARC_TANGENT)
    result = where(is_steep, math.pi / 2 - result, result)
    return where(cos < 0, math.pi - result, result)


@inlined
def log(x: Number) -> Number:
    """Return the natural logarithm of a positive number."""
    mantissa, exponent = split_exponent(x)
    halved = 0.5 * mantissa, exponent + 1
    mantissa, exponent = where(mantissa > _ROOT_2, halved, (mantissa, exponent))
    ratio = (mantissa - 1) / (mantissa + 1)
    return exponent * _LOG_2 + 2 * ratio * polynomial(ratio * ratio, _AREA_TANGENT)


@inlined
def clip(x: Number, low: Number, high: Number) -> Number:
    x = where(x < low, low, x)
    return where(x > high, high, x)
