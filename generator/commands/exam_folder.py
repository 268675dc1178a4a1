"""Put a finished exam into its folder all at once, and never lose the one that was there."""

import filecmp
import itertools
import re
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import date
from pathlib import Path

from generator import record_file
from generator.errors import ExamsmithError, Location
from generator.files import writing
from generator.scanning.files import REVIEW_SUFFIX

_PARTIAL = ".partial-"
_OWN_FILE = re.compile(
    r"exam\.json|key\.(csv|pdf|html)|all-(papers|sheets)\.pdf|sheets/layout\.json"
    r"|(papers|solutions|sheets)/[A-Z]{1,3}\.(pdf|html)"
)


def new_folder() -> Path:
    """Return a folder under output/ that does not exist yet."""
    names = (Path("output", f"exam-{date.today()}-{number}") for number in itertools.count(1))
    return next(folder for folder in names if not folder.exists())


@contextmanager
def staged(folder: Path, *, force: bool) -> Iterator[Path]:
    """Yield a scratch folder whose files become the exam when the block ends without error."""
    existed = folder.exists()
    if existed and not folder.is_dir():
        raise ExamsmithError("this is a file", "Give a folder with --out", Location(str(folder)))
    with writing(folder):
        _refuse_to_overwrite(folder, force)
        folder.mkdir(parents=True, exist_ok=True)
        scratch = Path(tempfile.mkdtemp(prefix=_PARTIAL, dir=folder))
        try:
            (scratch / "new").mkdir()
            yield scratch / "new"
            _refuse_to_overwrite(folder, force)
            with _uninterrupted():
                _swap(scratch, folder)
        except ExamsmithError as error:
            if error.where and error.where.path.startswith(str(scratch)):
                error.where = Location(str(folder))
            raise
        finally:
            # If even the undoing failed, the scratch folder holds the only copy of the old exam.
            if (folder / record_file.NAME).exists() or not (
                scratch / "old" / record_file.NAME
            ).exists():
                shutil.rmtree(scratch, ignore_errors=True)
            with suppress(OSError):
                if not existed:
                    folder.rmdir()


def files_within(folder: Path) -> list[Path]:
    """List the files that a user has put into a folder, in the order of their numbers."""
    own = set(_exam_files(folder)) if (folder / record_file.NAME).exists() else set()

    def is_users(path: Path) -> bool:
        within = path.relative_to(folder)
        hidden = any(part.startswith((".", "~$")) for part in within.parts)
        pictures = path.parent.name.endswith(REVIEW_SUFFIX) and re.match(
            r"\d{4}.*\.jpg|.*\.sha256", path.name
        )
        report = (
            within.parts[-2:-1] == ("students",) and (path.parent.parent / "grades.json").exists()
        )
        return path.is_file() and not (hidden or pictures or report or within.as_posix() in own)

    def natural(path: Path) -> str:
        return re.sub(r"\d+", lambda digits: digits[0].zfill(12), path.as_posix())

    return sorted(filter(is_users, folder.rglob("*")), key=natural)


def _exam_files(folder: Path) -> list[str]:
    """List an exam's files with the record first."""
    paths = itertools.chain(folder.glob("*"), folder.glob("*/*"))
    names = (path.relative_to(folder).as_posix() for path in paths)
    return sorted(filter(_OWN_FILE.fullmatch, names), key=lambda name: name != record_file.NAME)


def _refuse_to_overwrite(folder: Path, force: bool) -> None:
    if not force and (present := _exam_files(folder)):
        problem = f"this folder already holds an exam ({present[0]}), which may have been printed"
        fix = "Give another --out, or add --force to replace it"
        raise ExamsmithError(problem, fix, Location(str(folder)))


def _swap(scratch: Path, folder: Path) -> None:
    """The record leaves first and arrives last: a folder that has one is always whole."""
    old, new = scratch / "old", scratch / "new"
    _keep_a_copy(folder / record_file.NAME, new / record_file.NAME)
    moves = [(folder / name, old / name) for name in _exam_files(folder)]
    moves += [(new / name, folder / name) for name in reversed(_exam_files(new))]
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.rename(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.rename(source)
        raise
    for name in ("papers", "solutions", "sheets"):
        with suppress(OSError):
            (folder / name).rmdir()


def _keep_a_copy(old: Path, new: Path) -> None:
    if old.exists() and not filecmp.cmp(old, new, shallow=False):
        names = (old.with_name(f"replaced-{number}.json") for number in itertools.count(1))
        shutil.copyfile(old, next(name for name in names if not name.exists()))


@contextmanager
def _uninterrupted() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = {kind: signal.signal(kind, signal.SIG_IGN) for kind in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield
    finally:
        for kind, handler in before.items():
            signal.signal(kind, handler)
