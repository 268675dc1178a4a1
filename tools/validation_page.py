"""Rewrite the table at the end of docs/validation.md from the published cases."""

from pathlib import Path

import yaml

from generator import solve
from generator.units import parse_measure

ROOT = Path(__file__).parent.parent
HEADER = "| Case and givens | Quantity | Published | Computed |\n|---|---|--:|--:|\n"


def page() -> str:
    rows = []
    for case in yaml.safe_load((ROOT / "tests/data/published-cables.yaml").read_text("utf-8")):
        solved = solve(case["model"], **case["given"])
        givens = ", ".join(f"{name} {value}" for name, value in case["given"].items())
        title = f"**{case['id']}** ({case['model']}): {givens}"
        for name, printed in case["printed"].items():
            unit = parse_measure(printed)[1]
            size = 1 if unit.plain == "deg" else unit.size
            rows.append(f"| {title} | `{name}` | {printed} | {solved[name] / size:.7g} |\n")
            title = ""
    return HEADER + "".join(rows)


if __name__ == "__main__":
    path = ROOT / "docs" / "validation.md"
    path.write_text(path.read_text("utf-8").partition(HEADER)[0] + page(), "utf-8", newline="\n")
