import json
import signal
import sys
from dataclasses import dataclass

import pytest

from generator.cli import main
from tests.support import CORE_BANK


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def examsmith(capsys, monkeypatch, tmp_path):
    """Run the command line in this process, inside an empty folder, and check its exit status."""
    monkeypatch.chdir(tmp_path)
    handler = signal.getsignal(signal.SIGTERM)

    def run(*arguments, status=0):
        monkeypatch.setattr(sys, "argv", ["examsmith", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        outcome = Outcome(stop.value.code or 0, *capsys.readouterr())
        assert outcome.status in (status if isinstance(status, tuple) else [status]), outcome.err
        return outcome

    yield run
    signal.signal(signal.SIGTERM, handler)


@pytest.fixture
def generate(examsmith, tmp_path):
    """Generate an exam into `exam`, from the core bank unless given the text of another."""

    def run(*arguments, bank=None, out="exam", formats="json", seed=1):
        path = CORE_BANK
        if bank:
            path = tmp_path / "bank.yaml"
            path.write_text(bank, encoding="utf-8")
        examsmith(
            "generate",
            "--bank",
            path,
            "--format",
            formats,
            "--seed",
            seed,
            "--out",
            out,
            *arguments,
        )
        return json.loads((tmp_path / out / "exam.json").read_text(encoding="utf-8"))

    return run


@pytest.fixture
def refusal(examsmith, tmp_path):
    """Return the message with which `generate` refuses a bank."""

    def run(bank, *arguments):
        (tmp_path / "bank.yaml").write_text(bank, encoding="utf-8")
        command = ["generate", "--bank", "bank.yaml", "--format", "json", "--out", "exam"]
        outcome = examsmith(*command, *arguments, status=2)
        assert not (tmp_path / "exam").exists()
        return outcome.err

    return run
