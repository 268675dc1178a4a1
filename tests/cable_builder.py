"""Build random cables forward, in 40-digit arithmetic and from the definitions alone."""

import itertools

import mpmath as mp
import numpy as np

mp.mp.dps = 40


def _ends(pull, slope_a, slope_b):
    tensions = [pull * mp.hypot(1, slope) for slope in (slope_a, slope_b)]
    return {
        "H": pull,
        "V_a": -pull * slope_a,
        "V_b": pull * slope_b,
        "T_a": tensions[0],
        "T_b": tensions[1],
        "T_max": max(tensions),
        "theta_a": mp.degrees(mp.atan(abs(slope_a))),
        "theta_b": mp.degrees(mp.atan(abs(slope_b))),
    }


def _curve(height, slope, arc, parallel_at, span, x_low, w, a):
    left, right = -x_low, span - x_low
    rise = height(right) - height(left)
    x = parallel_at(rise / span)
    return _ends(w * a, slope(left), slope(right)) | {
        "span": span,
        "rise": rise,
        "sag": height(left) + rise / span * (x - left) - height(x),
        "length": arc(right) - arc(left),
        "x_low": x_low,
        "depth_a": height(left),
        "depth_b": height(right),
        "w": w,
        "T_min": w * a * mp.hypot(1, slope(min(max(left, 0), right))),
    }


def parabolic(span, x_low, w, a):
    def arc(x):
        return (x * mp.hypot(1, x / a) + a * mp.asinh(x / a)) / 2

    shape = (lambda x: x**2 / (2 * a), lambda x: x / a, arc, lambda slope: a * slope)
    return _curve(*shape, span, x_low, w, a)


def catenary(span, x_low, w, a):
    cable = _curve(
        lambda x: a * (mp.cosh(x / a) - 1),
        lambda x: mp.sinh(x / a),
        lambda x: a * mp.sinh(x / a),
        lambda slope: a * mp.asinh(slope),
        *(span, x_low, w, a),
    )
    return cable | {"a": a, "sag_normal": cable["sag"] * span / mp.hypot(span, cable["rise"])}


def segmented(span, rise, pull, *places_and_loads):
    """By the general cable theorem."""
    count = len(places_and_loads) // 2
    places, loads = places_and_loads[:count], places_and_loads[count:]
    xs = [0, *places, span]
    sags = [_beam_moment(span, places, loads, x) / pull for x in xs]
    ys = [rise * x / span - sag for x, sag in zip(xs, sags, strict=True)]
    cable = {"span": span, "rise": rise}
    for i in range(1, count + 1):
        cable |= {f"x_{i}": xs[i], f"P_{i}": loads[i - 1], f"d_{i}": -ys[i], f"sag_{i}": sags[i]}
    for i in range(1, count + 2):
        run, climb = xs[i] - xs[i - 1], ys[i] - ys[i - 1]
        cable[f"l_{i}"], cable[f"slope_{i}"] = mp.hypot(run, climb), climb / run
        cable[f"T_{i}"] = pull * cable[f"l_{i}"] / run
        cable[f"theta_{i}"] = mp.degrees(mp.atan(abs(climb / run)))
    cable["length"] = sum(cable[f"l_{i + 1}"] for i in range(count + 1))
    cable["T_min"] = min(cable[f"T_{i + 1}"] for i in range(count + 1))
    return cable | _ends(pull, cable["slope_1"], cable[f"slope_{count + 1}"])


def _beam_moment(span, places, loads, at):
    pairs = list(zip(places, loads, strict=True))
    reaction = sum(load * (span - x) for x, load in pairs) / span
    return reaction * at - sum(load * (at - x) for x, load in pairs if x < at)


def stiffened(span, sag, q, *places_and_loads):
    count = len(places_and_loads) // 2
    places, loads = places_and_loads[:count], places_and_loads[count:]

    def moment(at):
        return _beam_moment(span, places, loads, at) + q * at * (span - at) / 2

    pull = moment(span / 2) / sag
    w = 8 * pull * sag / span**2
    simple_b = sum(x * load for x, load in zip(places, loads, strict=True)) / span + q * span / 2
    cable = {"span": span, "sag": sag, "q": q, "w": w, "R_b": simple_b - w * span / 2}
    cable["R_a"] = sum(loads) + (q - w) * span - cable["R_b"]
    for i, (x, load) in enumerate(zip(places, loads, strict=True), 1):
        depth = 4 * sag * x * (span - x) / span**2
        cable |= {f"x_{i}": x, f"P_{i}": load, f"M_{i}": moment(x) - pull * depth}
    return cable | _ends(pull, -4 * sag / span, 4 * sag / span)


BUILD = {build.__name__: build for build in (parabolic, catenary, segmented, stiffened)}


def random_freedoms(model, random, depth=None, loads=None):
    """Return the arguments of a builder for a cable whose sag is about `depth` spans."""
    span, force = 10 ** random.uniform(0, 3), 10 ** random.uniform(0, 6)
    depth = depth or 10 ** random.uniform(-2, 0)
    if model in ("parabolic", "catenary"):
        a = span / (8 * depth)
        if model == "catenary":
            a = (
                span
                / 2
                / mp.findroot(
                    lambda z: (mp.cosh(z) - 1) / (2 * z) - depth,
                    (1e-9, 9),
                    "anderson" if depth < 1 else "bisect",
                )
            )
        numbers = [span, span / 2 - random.uniform(-1, 1) * min(a, 1.5 * span), force / span, a]
    else:
        gaps = [random.uniform(1, 4) for _ in range((loads or random.randint(1, 4)) + 1)]
        places = [span * at / sum(gaps) for at in itertools.accumulate(gaps[:-1])]
        sizes = [force * random.uniform(0.2, 1) for _ in places]
        first = [span, span * depth, force / span * random.uniform(0.1, 1)]
        if model == "segmented":
            first[1:] = span * random.uniform(-0.5, 0.5), sum(sizes) / (6 * depth)
        numbers = [*first, *places, *sizes]
    return [mp.mpf(number) for number in numbers]


def sensitivities(model, freedoms):
    """Return each quantity's relative change for a relative change in each freedom."""
    cable, step, columns = BUILD[model](*freedoms), mp.mpf("1e-15"), []
    for index, value in enumerate(freedoms):
        moved = BUILD[model](*freedoms[:index], value * (1 + step), *freedoms[index + 1 :])
        columns.append([float((moved[n] / cable[n] - 1) / step) if cable[n] else 0 for n in cable])
    return dict(zip(cable, np.array(columns).T, strict=True))


def sufficient_givens(moves, random, first=()):
    """Pick names at random until they fix the cable. Return them with their condition number."""
    names, count = [], len(next(iter(moves.values())))
    for name in [*first, *random.sample(list(moves), len(moves))]:
        rows = np.array([moves[other] for other in (*names, name)])
        if len(names) < count and np.linalg.svd(rows, compute_uv=False)[-1] > 1e-11:
            names.append(name)
    inverse = np.linalg.inv([moves[name] for name in names])
    return names, {name: np.abs(move @ inverse).sum() for name, move in moves.items()}
