"""Shade an exam's rendered answer sheets as students do, spoil them, scan them, and count.

python tools/simulate_sheets.py EXAM_DIR FOLDER [--sheets 200] [--seed 1]
"""

import argparse
import csv
import json
import subprocess
import sys
import time
from functools import cache
from pathlib import Path

import cv2
import numpy as np
import pypdfium2

PIXELS = 8  # to the millimetre
RADII = {"partial": (1.1, 1.5), "bold": (2.3, 3.0)}
STYLES = ("pencil", "light pencil", "pen", "bold", "partial", "tick", "cross", "mixed")


@cache
def blank_sheet(path):
    page = pypdfium2.PdfDocument(path)[0]
    bitmap = page.render(scale=PIXELS * 25.4 / 72, grayscale=True)
    return np.array(bitmap.to_numpy()).reshape(bitmap.height, -1).astype(np.float32) / 255


def smooth_noise(random, shape, cells):
    coarse = random.standard_normal((cells, cells)).astype(np.float32)
    return cv2.resize(coarse, shape[::-1], interpolation=cv2.INTER_CUBIC)


def draw_mark(page, centre, style, darkness, random):
    half = 4 * PIXELS
    x, y = (round((at + random.normal(0, 0.18)) * PIXELS) for at in centre)
    ink = np.zeros((2 * half, 2 * half), np.uint8)

    def stroke(points, width):
        points = (np.array(points) * PIXELS + half + random.normal(0, 1, np.shape(points))).astype(
            np.int32
        )
        cv2.polylines(ink, [points], False, 255, round(width * PIXELS), cv2.LINE_AA)

    if style == "tick":
        stroke([(-1.4, 0), (-0.3, 1.2), (2.0, -2.0)], random.uniform(0.3, 0.5))
    elif style == "cross":
        for side in (1, -1):
            stroke([(-1.7 * side, -1.7), (1.7 * side, 1.7)], random.uniform(0.3, 0.5))
    elif style == "partial" and random.random() < 0.5:
        start = random.uniform(0, 360)
        cv2.ellipse(
            ink, (half, half), (15, 15), 0, start, start + random.uniform(180, 260), 255, -1
        )
    elif style == "pen" and random.random() < 0.5:
        stroke(
            [
                ((-1) ** n * (3.4 - t * t) ** 0.5, t)
                for n, t in enumerate(np.linspace(-1.7, 1.7, 9))
            ],
            0.4,
        )
    else:
        radii = random.uniform(*(RADII.get(style, (1.7, 2.25))), 2) * PIXELS
        cv2.ellipse(
            ink, (half, half), radii.astype(int).tolist(), random.uniform(0, 180), 0, 360, 255, -1
        )
    cover = cv2.GaussianBlur(ink / 255, (0, 0), 2.5 if style == "erased" else 0.6)
    grain = 1 + (0.03 if style == "pen" else 0.12) * smooth_noise(random, ink.shape, 24)
    page[y - half : y + half, x - half : x + half] *= 1 - np.clip(cover * darkness * grain, 0, 0.97)


def shade(blank, layout, random, style=None):
    """Return the shaded page, the student number and the answers."""
    page, style = blank.copy(), style or random.choice(STYLES)
    hand = random.uniform(
        *{"light pencil": (0.3, 0.5), "pen": (0.75, 0.95)}.get(style, (0.55, 0.85))
    )

    def mark(centre):
        kind = random.choice(["pencil", "partial", "tick", "cross"]) if style == "mixed" else style
        draw_mark(page, centre, kind, hand * random.uniform(0.85, 1.1), random)

    def row(bubbles, chosen):
        if random.random() < 0.08 and style != "pen":
            erased = random.choice([name for name in bubbles if name not in chosen])
            draw_mark(page, bubbles[erased], "erased", hand * random.uniform(0.1, 0.35), random)
        for name in chosen:
            mark(bubbles[name])
        return chosen

    digits = random.integers(0, 10, random.integers(6, 11))
    student = "".join(
        row(column, str(digit)) for column, digit in zip(layout["student"], digits, strict=False)
    )
    counts = random.choice([0, 1, 2], len(layout["items"]), p=[0.05, 0.93, 0.02])
    answers = [
        row(bubbles, "".join(sorted(random.choice(list("ABCD"), count, replace=False))))
        for bubbles, count in zip(layout["items"].values(), counts, strict=True)
    ]
    return page, student, answers


def as_printed(blank, random):
    """Photocopy half of the sheets: thicker or thinner lines, grey paper and specks."""
    if random.random() < 0.5:
        return blank
    soft = cv2.GaussianBlur(blank, (0, 0), random.uniform(0.6, 1.1))
    copy = np.clip((soft - random.uniform(0.55, 0.75)) * 4 + 0.5, random.uniform(0.05, 0.3), 1)
    specks = cv2.dilate((random.random(blank.shape) < 1e-4).astype(np.uint8), np.ones((2, 2)))
    return (copy * (1 - 0.7 * specks) * random.uniform(0.88, 1)).astype(np.float32)


def placed(page, corners, size, background):
    height, width = page.shape
    outline = np.float32([[0, 0], [width, 0], [width, height], [0, height]])
    transform = cv2.getPerspectiveTransform(outline, np.float32(corners))
    canvas = np.broadcast_to(background, size[::-1]).astype(np.float32, order="C")
    return cv2.warpPerspective(page, transform, size, canvas, borderMode=cv2.BORDER_TRANSPARENT)


def turned(page, degrees):
    angle = np.radians(degrees)
    rotation = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    return np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * page.shape[::-1] / 2 @ rotation


def through_scanner(page, random):
    zoom = random.choice([150, 200, 300]) / 25.4 / PIXELS
    fit_to_page, quarter_turns = random.uniform(0.88, 1), random.integers(4)
    size = np.array(page.shape[:: 1 if quarter_turns % 2 else -1]) * zoom
    corners = (
        turned(page, 90 * quarter_turns + random.uniform(-1.5, 1.5)) * zoom * fit_to_page + size / 2
    )
    scan = placed(
        cv2.GaussianBlur(page, (0, 0), random.uniform(0.5, 1.3)),
        corners,
        tuple(size.astype(int)),
        1,
    )
    if random.random() < 0.2:
        scan[:, random.integers(scan.shape[1] - 2) :][:, :2] *= random.uniform(0.4, 0.8)
    return scan ** random.uniform(0.85, 1.3), random.uniform(0.004, 0.02)


def through_phone(page, random):
    height, width = page.shape
    y, x = np.mgrid[:height, :width].astype(np.float32)
    across, down = random.uniform(-2.5, 2.5, 2) * PIXELS
    waves = random.uniform(0.8, 1.6, 2) * np.pi
    moved = x + across * np.sin(waves[0] * y / height), y + down * np.sin(waves[1] * x / width)
    page = cv2.remap(
        page, *map(np.float32, moved), cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE
    )
    degrees = (
        random.uniform(0, 360)
        if random.random() < 0.3
        else 90 * random.integers(4) + random.uniform(-10, 10)
    )
    corners = turned(page, degrees) + random.uniform(-0.07, 0.07, (4, 2)) * width
    corners *= random.uniform(130, 260) / 25.4 / PIXELS
    margins = random.uniform(0.02, 0.12, (2, 2)) * np.ptp(corners, axis=0)
    corners += margins[0] - corners.min(axis=0)
    size = tuple((corners.max(axis=0) + margins[1]).astype(int))
    desk = random.uniform(0.08, 0.45) * (1 + 0.2 * smooth_noise(random, size[::-1], 60))
    photo = placed(page, corners, size, desk)
    light = random.uniform(0.6, 0.95) * (1 + 0.08 * smooth_noise(random, photo.shape, 3))
    if random.random() < 0.6:
        edge = smooth_noise(random, photo.shape, 4) * random.uniform(3, 60)
        if random.random() < 0.25:  # a narrow one, as of a pen or a cord
            edge = random.uniform(1, 4) - np.abs(edge)
        light *= 1 - random.uniform(0.2, 0.55) * np.clip(edge, 0, 1)
    blur = random.uniform(0.08, 0.3) * np.linalg.norm(corners[1] - corners[0]) / width * PIXELS
    return cv2.GaussianBlur(photo * light, (0, 0), blur), random.uniform(0.008, 0.025)


def simulate(exam, folder, count, seed):
    """Write the pictures, every second one from a phone, and return their true rows."""
    layout, rows = json.loads((exam / "sheets/layout.json").read_text()), []
    sheets = sorted((exam / "sheets").glob("*.pdf"))
    folder.mkdir(parents=True, exist_ok=True)
    for number in range(count):
        random = np.random.default_rng([seed, number])
        sheet = sheets[random.integers(len(sheets))]
        page, student, answers = shade(as_printed(blank_sheet(sheet), random), layout, random)
        picture, noise = (through_phone if number % 2 else through_scanner)(page, random)
        picture = picture + noise * random.standard_normal(picture.shape, np.float32)
        quality = [cv2.IMWRITE_JPEG_QUALITY, int(random.integers(45, 90))]
        cv2.imwrite(
            str(folder / f"{number:04d}.jpg"),
            np.clip(picture * 255, 0, 255).astype(np.uint8),
            quality,
        )
        rows.append([student, sheet.stem, *answers])
    return rows


def compare(truth, responses):
    """Rows keep the order of the pages; one that fits no page's cells is all misread."""
    with responses.open(encoding="utf-8-sig", newline="") as file:
        read = list(csv.reader(file))[1:]
    counts = {"sheets": len(truth), "located": len(read), "cells": 0, "doubts": 0, "misread": 0}
    for row in read:
        true = max(truth, key=lambda other: sum(a == b for a, b in zip(row, other, strict=True)))
        counts["cells"] += len(row)
        counts["doubts"] += sum("?" in cell for cell in row)
        counts["misread"] += sum(a != b and "?" not in a for a, b in zip(row, true, strict=True))
    return counts


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("exam", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--sheets", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    pictures, responses = options.folder / "pictures", options.folder / "responses.csv"
    truth = simulate(options.exam, pictures, options.sheets, options.seed)
    (options.folder / "truth.json").write_text(json.dumps(truth))
    start = time.perf_counter()
    subprocess.run(
        [sys.executable, "-m", "generator", "scan", options.exam, pictures, "--out", responses],
        check=True,
    )
    print(
        compare(truth, responses),
        f"{60 * len(truth) / (time.perf_counter() - start):.0f} sheets a minute",
    )


if __name__ == "__main__":
    main()
