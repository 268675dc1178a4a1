"""Spread tasks over worker processes, with results in order and bounded memory."""

import gc
import itertools
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Any, TypeVar

from generator.errors import ExamsmithError

Task = TypeVar("Task")
Result = TypeVar("Result")
_WINDOWS_WORKER_LIMIT = 61
_MOST_WAITING = 32
_work: Callable[[Any], Any]


def collect_seldom() -> None:
    """Layouts and records are many small, lasting objects, which the default keeps rescanning."""
    gc.set_threshold(100_000, 5, 5)


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def in_order(
    work: Callable[[Task], Result],
    tasks: Iterable[Task],
    jobs: int,
    batch: int = 1,
) -> Iterator[Iterator[Result]]:
    """Yield the results of `work` on each task. `work` is pickled to each worker once.

    Workers are spawned on every system, so that Linux runs what Windows and macOS must. This
    process is one of the `jobs`: it takes a task itself whenever the workers have enough.
    """
    if jobs <= 1:
        yield map(work, tasks)
        return
    jobs = min(jobs - 1, _WINDOWS_WORKER_LIMIT)
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start, (work,))
    try:
        with _starting_deaf():
            for _ in range(jobs):
                pool.submit(int)
        yield _results(pool, work, iter(tasks), jobs, batch)
    except BaseException as failure:
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        if isinstance(failure, BrokenProcessPool | BrokenPipeError):
            problem = "a worker process was killed, perhaps for lack of memory"
            raise ExamsmithError(problem, "Run it again with --jobs 1") from None
        raise
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _starting_deaf() -> Iterator[None]:
    """Hold back Ctrl-C while workers start; they inherit that, and so print no traceback."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _results(
    pool: ProcessPoolExecutor,
    work: Callable[[Any], Any],
    tasks: Iterator[Any],
    workers: int,
    batch: int,
) -> Iterator[Any]:
    waiting: deque[Future[list[Any]]] = deque()
    batches = itertools.chain(iter(lambda: list(itertools.islice(tasks, batch)), []), [[]])
    for some, following in itertools.pairwise(batches):
        # One spare each keeps the workers going meanwhile, but at the end it would only queue.
        if sum(not future.done() for future in waiting) < workers * (2 if following else 1):
            waiting.append(pool.submit(_run, some))
        else:
            waiting.append(Future())
            waiting[-1].set_result([work(task) for task in some])
        while waiting and (len(waiting) > _MOST_WAITING * workers or waiting[0].done()):
            yield from waiting.popleft().result()
    while waiting:
        yield from waiting.popleft().result()


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    collect_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(tasks: list[Any]) -> list[Any]:
    return [_work(task) for task in tasks]
