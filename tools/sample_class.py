"""Write EXAM_DIR/responses.csv for a simulated class, whose first two students answer the key."""

import csv
import math
import random
import sys
from pathlib import Path

STUDENTS = 40


def main(folder: Path) -> None:
    keys: dict[str, list[dict[str, str]]] = {}
    with (folder / "key.csv").open(encoding="utf-8-sig", newline="") as file:
        for line in csv.DictReader(file):
            keys.setdefault(line["version"], []).append(line)
    luck, versions = random.Random(1), list(keys)

    def answer(line: dict[str, str], ability: float) -> str:
        hardness = random.Random(line["template"] + line["question"]).gauss(0, 0.8)
        if luck.random() < 1 / (1 + math.exp(hardness - ability)):
            return line["key"]
        return luck.choice(["", *"ABCD" * 4])

    with (folder / "responses.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["student", "name", "version", *(line["number"] for line in keys["A"])])
        for index in range(STUDENTS):
            version = versions[index % len(versions)]
            ability = math.inf if index < 2 else luck.gauss(0.6, 1.1)
            answers = [answer(line, ability) for line in keys[version]]
            writer.writerow([f"{index + 1:04d}", f"Simulated {index + 1}", version, *answers])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
