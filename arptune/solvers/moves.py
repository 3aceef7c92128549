"""Moves on a route, in place, from position i to position j."""


def insertion(route: list[int], i: int, j: int) -> None:
    """Take the asteroid at position i out, and put it back at position j."""
    route.insert(j, route.pop(i))


def swap(route: list[int], i: int, j: int) -> None:
    route[i], route[j] = route[j], route[i]


def reversal(route: list[int], i: int, j: int) -> None:
    """Reverse the part of the route between positions i and j, both included."""
    low, high = min(i, j), max(i, j) + 1
    route[low:high] = reversed(route[low:high])


def block(route: list[int], i: int, j: int, length: int) -> None:
    """An insertion that takes along up to `length` − 1 asteroids from behind the mover."""
    if i < j:
        first = max(i - length + 1, 0)
        route[first : j + 1] = route[i + 1 : j + 1] + route[first : i + 1]
    else:
        route[j : i + length] = route[i : i + length] + route[j:i]
