"""Tell ink from shadow: how dark each pixel is against the paper that it lies on."""

import math
from functools import cache
from typing import NamedTuple

import cv2
import numpy as np

from generator.scanning.locate import SCALE
from generator.scanning.pages import Picture

_WIDEST_MARK = 8  # millimetres


class Lighting(NamedTuple):
    """`paper` is the brightness that each pixel would have without ink; `dark` runs from 0 to 1."""

    paper: Picture
    dark: Picture
    broad: Picture  # as `paper`, but without the narrow shadows


def lighting(form: Picture) -> Lighting:
    """A closing follows a broad shadow. A narrow one is dark both ways along some direction."""
    half, third = (
        cv2.resize(form, None, fx=1 / n, fy=1 / n, interpolation=cv2.INTER_AREA) for n in (2, 3)
    )
    square = np.ones((_WIDEST_MARK * SCALE // 2 + 1,) * 2, np.uint8)
    broad = cv2.morphologyEx(cv2.GaussianBlur(half, (3, 3), 0), cv2.MORPH_CLOSE, square)
    narrow = np.minimum.reduce([cv2.dilate(third, line) for line in _lines()])
    # No shadow is that deep: it is a run of marks that have merged.
    narrow = np.maximum(cv2.resize(narrow, broad.shape[::-1]), broad // 3)
    paper = cv2.resize(np.maximum(np.minimum(broad, narrow), 8), form.shape[::-1])
    return Lighting(
        paper,
        np.asarray(1 - cv2.divide(form, paper, dtype=cv2.CV_32F)),
        cv2.resize(np.maximum(broad, 8), form.shape[::-1]),
    )


@cache
def _lines() -> list[Picture]:
    """Along a row or column, marks can touch, so there a line must outrun a whole block."""
    lines, angle = [], 0.0
    while angle < math.pi:
        cos, sin = math.cos(angle), math.sin(angle)
        millimetres = min(max(3 / max(min(abs(cos), abs(sin)), 0.01), 6), 15)
        angle += 0.5 / millimetres
        reach = np.arange(-round(millimetres * SCALE / 3), round(millimetres * SCALE / 3) + 1)
        x, y = (np.round(reach * part).astype(int) for part in (cos, sin))
        line = np.zeros((np.ptp(y) + 1, np.ptp(x) + 1), np.uint8)
        line[y - y.min(), x - x.min()] = 1
        lines.append(line)
    return lines


def without_streaks(dark: Picture) -> Picture:
    """Take out the thin, long lines that a dirty scanner or a fold leaves."""
    level = cv2.convertScaleAbs(cv2.max(dark, 0), alpha=255)
    height, width = level.shape
    streaks = []
    for size, along, across in (
        ((width, height // 4), (37, 1), (1, 7)),
        ((width // 4, height), (1, 37), (7, 1)),
    ):
        thin = cv2.morphologyEx(
            cv2.resize(level, size), cv2.MORPH_TOPHAT, np.ones(across, np.uint8)
        )
        # Widened, a line stays in its column although the page lay askew.
        widened = cv2.dilate(thin, np.ones(np.minimum(across, 5), np.uint8))
        thin = np.minimum(thin, cv2.morphologyEx(widened, cv2.MORPH_OPEN, np.ones(along, np.uint8)))
        streaks.append(cv2.resize(thin, (width, height)))
    return np.asarray(dark - np.maximum(*streaks) * np.float32(1 / 255))


@cache
def _probes() -> Picture:
    """Offsets [line, point] of straight lines through a bubble, as complex pixels."""
    turns = np.exp(1j * np.radians(np.arange(0, 180, 3)))
    lines = np.add.outer(1j * np.arange(-1.5, 1.6, 0.25), np.linspace(-7, 7, 22))
    return np.asarray(np.multiply.outer(turns, lines).reshape(-1, 22) * SCALE, np.complex64)


def passing_line(form: Picture, broad: Picture, centre: Picture) -> float:
    """Return how dark the darkest line is that enters a bubble and carries on beyond it."""
    points = _probes() + np.complex64(complex(*centre))
    x, y = np.ascontiguousarray(points.real), np.ascontiguousarray(points.imag)
    shades, paper = (
        cv2.remap(p, x, y, cv2.INTER_NEAREST, borderMode=cv2.BORDER_REPLICATE)
        for p in (form, broad)
    )
    return 1 - float((shades / paper).max(axis=1).min())
