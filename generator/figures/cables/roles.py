"""The cable models' quantities in words. `{i}` is the number of a joint or a segment."""

ENDS = {
    "span": "span",
    "H": "horizontal tension",
    "V_a": "vertical force at the left end",
    "V_b": "vertical force at the right end",
    "T_a": "tension at the left end",
    "T_b": "tension at the right end",
    "T_max": "greatest tension",
    "theta_a": "angle at the left end",
    "theta_b": "angle at the right end",
    "point_a": "left end",
    "point_b": "right end",
}
CABLE = ENDS | {
    "rise": "rise from left to right",
    "length": "cable length",
    "T_min": "least tension",
}
CURVE = CABLE | {
    "w": "load",
    "sag": "sag",
    "x_low": "low point from the left end",
    "depth_a": "low point below the left end",
    "depth_b": "low point below the right end",
    "point_low": "low point",
}
CATENARY = CURVE | {
    "w": "weight",
    "a": "catenary parameter",
    "sag_normal": "sag at right angles to the chord",
}
STATION = {
    "x": "station from the left end",
    "x_from_low": "station from the low point",
    "y": "station above the low point",
    "T": "tension at the station",
    "theta": "angle at the station",
    "point_station": "station",
}
LOADS = {
    "x_i": "load {i} from the left end",
    "gap_i": "horizontal distance {i}",
    "P_i": "load {i}",
}
SEGMENTED = {
    **CABLE,
    **LOADS,
    "d_i": "joint {i} below the left end",
    "sag_i": "joint {i} below the chord",
    "l_i": "length of segment {i}",
    "T_i": "tension in segment {i}",
    "theta_i": "angle of segment {i}",
    "slope_i": "slope of segment {i}",
    "point_i": "joint {i}",
}


def only(meanings: dict[str, str], roles: str) -> dict[str, str]:
    return {role: meanings[role] for role in roles.split()}
