"""Root finding and rank, for models that must find every solution and not merely one."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# Maps points, one a column, to residuals, one a row. It must accept complex points.
Residuals = Callable[[Array], Array]

_COMPLEX_STEP = 1e-40
_ROUND_OFF = 4e-16
_ROOT = 2e-13
_SWEEP_ITERATIONS = 60
_LONGEST_STEP = 0.6


def size_of(value: Any) -> Any:
    """`abs` that keeps a complex step, and so its derivative."""
    return value * (1 - 2 * (value.real < 0))


def lesser(first: Any, second: Any) -> Any:
    """`min` that keeps a complex step."""
    takes_first = first.real <= second.real
    return first * takes_first + second * (1 - takes_first)


def greater(first: Any, second: Any) -> Any:
    return -lesser(-first, -second)


def bracketed_root(function: Callable[[float], float], low: float, high: float) -> float:
    from scipy.optimize import brentq

    tiny = 1e-18 * max(abs(low), abs(high))
    return float(brentq(function, low, high, xtol=tiny, rtol=9e-16, maxiter=300, disp=False))


def least_between(function: Callable[[float], float], low: float, high: float) -> float:
    """Return where `function` is least."""
    from scipy.optimize import minimize_scalar

    found = minimize_scalar(
        function, bounds=(low, high), method="bounded", options={"xatol": 1e-12 * abs(high)}
    )
    return float(found.x)


def sample_with_turns(function: Callable[[Any], Any], grid: Array) -> tuple[Array, Array]:
    """Evaluate on a grid, adding each turning point so that no pair of roots hides in a cell."""
    with np.errstate(all="ignore"):
        values = function(grid)
        keep = np.isfinite(values)
        grid, values = grid[keep], values[keep]
        rises = np.diff(values)
        clear = np.abs(rises) > 1e-13 * (1 + np.abs(values[1:]))
        for turn in np.flatnonzero((rises[:-1] * rises[1:] < 0) & (clear[:-1] | clear[1:]))[:4]:
            sign = np.sign(rises[turn + 1])
            at = least_between(partial(_signed, function, sign), grid[turn], grid[turn + 2])
            grid, values = np.append(grid, at), np.append(values, function(at))
    order = np.argsort(grid)
    return grid[order], values[order]


def _signed(function: Callable[[Any], Any], sign: float, x: float) -> float:
    return float(sign * function(x))


def all_roots(function: Callable[[Any], Any], grid: Array) -> list[float]:
    """Return every root within the grid of a function that takes floats and arrays."""
    grid, values = sample_with_turns(function, grid)
    crossings = np.flatnonzero(np.sign(values[:-1]) * np.sign(values[1:]) < 0)
    roots = []
    for index in crossings[:8]:
        low, high = float(grid[index]), float(grid[index + 1])
        if function(low) * function(high) < 0:
            roots.append(bracketed_root(function, low, high))
        else:
            roots.append(min(low, high, key=lambda x: abs(function(x))))
    if roots:
        return roots
    # A root that only touches zero, with the function well clear of it on both sides.
    near = np.flatnonzero(np.abs(values) < _ROOT)
    return [float(grid[near[0]])] if 0 < len(near) <= 2 else []


def is_limit(function: Callable[[Any], Any], root: float) -> bool:
    """Say whether a positive root is only round-off on a function that tends to zero."""
    with np.errstate(all="ignore"):
        return bool((np.abs(function(root * np.array([0.5, 2]))) < 1e-14).any())


def firmness(residuals: Residuals, roots: list[Array]) -> Array:
    """Return, for each root, how much the residuals move in the direction that moves them least."""
    jacobians = linearise(residuals, np.array(roots).T)[1]
    return np.asarray(np.linalg.svd(jacobians, compute_uv=False)[:, -1])


def linearise(residuals: Residuals, points: Array) -> tuple[Array, Array]:
    """Return residuals [equation, point] and exact Jacobians [point, equation, variable]."""
    variables, count = points.shape
    stepped = points[:, None, :] + 1j * _COMPLEX_STEP * np.eye(variables)[:, :, None]
    result = residuals(stepped.reshape(variables, -1)).reshape(-1, variables, count)
    return result[:, 0].real, result.imag.transpose(2, 0, 1) / _COMPLEX_STEP


def sweep(residuals: Residuals, starts: Array) -> list[Array]:
    """Run Newton's method from all `starts` at once and return the distinct roots.

    SciPy's solvers for systems take one start a call, which is too
    slow for the hundreds that it takes to miss no second solution.
    """
    best, misfit = starts.copy(), np.full(starts.shape[1], np.inf)
    points, live = starts, np.arange(starts.shape[1])
    with np.errstate(all="ignore"):
        for turn in range(_SWEEP_ITERATIONS):
            values, jacobians = linearise(residuals, points)
            worst = np.abs(values).max(axis=0)
            better = worst < misfit[live]
            best[:, live[better]], misfit[live[better]] = points[:, better], worst[better]
            go_on = (worst > _ROUND_OFF) & (better | (misfit[live] > _ROOT))
            go_on &= np.isfinite(jacobians).all(axis=(1, 2)) & np.isfinite(worst)
            if not go_on.any():
                break
            points, live = points[:, go_on], live[go_on]
            steps = _newton_steps(jacobians[go_on], values.T[go_on], waits=turn % 4 > 0)
            # An equation that cancels may never get as near to zero as the others.
            settled = (np.abs(steps).max(axis=0) < 1e-14) & (worst[go_on] < 1e-9)
            best[:, live[settled]], misfit[live[settled]] = points[:, settled], _ROOT / 2
            points = points - steps
        ranked = np.argsort(misfit)
        return _distinct(residuals, best[:, ranked[misfit[ranked] < _ROOT]])


def _newton_steps(jacobians: Array, values: Array, waits: bool) -> Array:
    """Cut the step short in each singular direction alone, so a weak one holds back no other."""
    left, sizes, right = np.linalg.svd(jacobians)
    parts = np.einsum("pes,pe->ps", left, values) / np.maximum(sizes, 1e-300)
    # Off the floor of a narrow valley, the weak direction's step is noise: reach the floor first.
    weak = sizes < 1e-3 * sizes[:, :1]
    off_floor = np.abs(parts * ~weak).max(axis=1, keepdims=True) > 0.1 * np.sqrt(
        sizes / sizes[:, :1]
    )
    parts[weak & off_floor & waits] = 0
    return np.asarray(np.einsum("psv,ps->vp", right, np.clip(parts, -_LONGEST_STEP, _LONGEST_STEP)))


def _distinct(residuals: Residuals, roots: Array) -> list[Array]:
    """Two points are one root if they are close and the point between them is a root too."""
    found = []
    while roots.shape[1]:
        first = roots[:, :1]
        found.append(first[:, 0])
        gap = np.abs(roots - first).max(axis=0)
        between = np.abs(residuals((roots + first) / 2)).max(axis=0)
        roots = roots[:, ~((gap < 1e-9) | ((gap < 0.05) & (between < 2 * _ROOT)))]
    return found


def independent(
    names: Iterable[str], gradients: Mapping[str, Array], firmness: tuple[float, ...] = (0.04,)
) -> list[str]:
    """Pick, in order, the names whose gradients are independent; firmly independent ones first."""
    candidates = [name for name in names if np.linalg.norm(gradients[name]) > 1e-9]
    chosen: list[str] = []
    axes = np.empty((0, len(next(iter(gradients.values())))))
    for least in (*firmness, 1e-9):
        for name in candidates:
            rest = gradients[name] / np.linalg.norm(gradients[name])
            for _ in range(2):
                rest = rest - axes.T @ (axes @ rest)
            if (size := np.linalg.norm(rest)) > least:
                chosen.append(name)
                axes = np.vstack([axes, rest / size])
    return chosen
