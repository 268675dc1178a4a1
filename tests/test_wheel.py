"""The wheel holds all that a run needs."""

import os
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from tests.support import ROOT, command_line


def test_generate_works_from_a_wheel_with_no_arguments(tmp_path):
    wheel = next(WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"]))
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}}
    where = [sys.executable, "-c", "from generator.resources import BANKS; print(BANKS)"]
    assert str(tmp_path / "site") in subprocess.check_output(where, text=True, **outside)
    subprocess.run(command_line("generate"), check=True, **outside)
    (folder,) = (tmp_path / "output").iterdir()
    for name in ("exam.json", "key.pdf", "papers/A.pdf", "solutions/A.html"):
        assert (folder / name).stat().st_size > 1000
