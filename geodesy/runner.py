"""The chunk runner: threads, progress, cancelling and messages to the user.

A caller installs a `Monitor` with `monitored`; everything computed inside reports to it.
"""

from __future__ import annotations

import logging
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from dataclasses import dataclass, replace
from typing import Any, Protocol, TypeVar

from .limits import installed_memory
from .messages import Cancelled, InputError, tr

Chunk = TypeVar("Chunk")
Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_JOBS_AT_ONCE = 128
_USUAL_MEMORY = 4e9


class Monitor:
    """Receives progress and messages. This one logs them and never cancels."""

    threads: int = os.cpu_count() or 1
    memory: float | None = None  # bytes, within which large grids are worked in tiles

    def progress(self, fraction: float) -> None:
        """The whole job is `fraction` done."""

    def cancelled(self) -> bool:
        return False

    def note(self, text: str) -> None:
        logging.getLogger("plumbline").info(text)

    def warn(self, text: str) -> None:
        logging.getLogger("plumbline").warning(text)


class Cluster(Protocol):
    """Other machines, which can take `capacity` jobs at once."""

    capacity: int

    def run(self, work: Callable[[Any], Any], job: Any) -> Any: ...


@dataclass(frozen=True)
class _Scope:
    monitor: Monitor
    start: float = 0.0
    width: float = 1.0
    in_chunk: bool = False
    cluster: Cluster | None = None


_UNMONITORED = _Scope(Monitor())
_scope: ContextVar[_Scope] = ContextVar("plumbline_scope", default=_UNMONITORED)


@contextmanager
def _entered(scope: _Scope) -> Iterator[None]:
    token = _scope.set(scope)
    try:
        yield
    finally:
        _scope.reset(token)


@contextmanager
def monitored(monitor: Monitor) -> Iterator[None]:
    """Send the progress and messages of the enclosed work to `monitor`."""
    with _entered(_Scope(monitor)):
        yield


@contextmanager
def working_on(cluster: Cluster) -> Iterator[None]:
    """Let `run_jobs` use `cluster` in the enclosed work."""
    with _entered(replace(_scope.get(), cluster=cluster)):
        yield


@contextmanager
def muted() -> Iterator[None]:
    """Drop the messages of the enclosed work, which serves another end than they speak of."""
    scope = _scope.get()

    class Mute(Monitor):
        threads, memory = scope.monitor.threads, scope.monitor.memory

        def cancelled(self) -> bool:
            return scope.monitor.cancelled()

        def note(self, text: str) -> None:
            pass

        warn = note

    with _entered(replace(scope, monitor=Mute())):
        yield


@contextmanager
def stage(start: float, end: float, text: str = "") -> Iterator[None]:
    """Let the enclosed work fill the part `start`..`end` of the present stage's progress."""
    outer = _scope.get()
    checkpoint(start)
    if text:
        note(text)
    with _entered(
        replace(outer, start=outer.start + start * outer.width, width=(end - start) * outer.width)
    ):
        yield
    checkpoint(end)


def checkpoint(fraction: float | None = None) -> None:
    """Raise `Cancelled` if the user asked to stop; report `fraction` of the present stage."""
    scope = _scope.get()
    if scope.monitor.cancelled():
        raise Cancelled
    if fraction is not None and not scope.in_chunk:
        scope.monitor.progress(scope.start + fraction * scope.width)


def note(text: str) -> None:
    """Tell the user something, in the log."""
    _scope.get().monitor.note(text)


def warn(text: str) -> None:
    """Tell the user of something that affects the result, in the log and the report."""
    _scope.get().monitor.warn(text)


def allowed_memory() -> float:
    """Bytes: `PLUMBLINE_MEMORY` in GB, or the monitor's, or 4 GB but at most half of all."""
    stated = os.environ.get("PLUMBLINE_MEMORY", "").strip()
    if not stated:
        return _scope.get().monitor.memory or min(_USUAL_MEMORY, installed_memory() / 2)
    try:
        return 1e9 * float(stated)
    except ValueError:
        raise InputError(tr("PLUMBLINE_MEMORY must be a number of gigabytes, such as 4.")) from None


def slices(count: int, size: int) -> list[slice]:
    """Cut `range(count)` into consecutive slices of at most `size`."""
    size = max(1, int(size))
    return [slice(first, min(first + size, count)) for first in range(0, count, size)]


def run_chunks(function: Callable[[Chunk], Result], chunks: Sequence[Chunk]) -> list[Result]:
    """`function` of every chunk, in order, spread over the monitor's threads.

    A chunk should take well under a second, or call `checkpoint`, so that cancelling is prompt.
    Called from inside a chunk, it runs serially.
    """
    return _run(function, chunks, _scope.get().monitor.threads)


def run_jobs(
    prepare: Callable[[Chunk], Job],
    work: Callable[[Job], Result],
    chunks: Sequence[Chunk],
    use: Callable[[Chunk, Result], Any] | None = None,
) -> list[Any]:
    """As `run_chunks` of `work(prepare(chunk))`, but `work` may be done on another machine.

    So it must be a module's function, and its job must hold all that it needs. With `use`, each
    result is handed to that, in any thread, and only what it returns is kept.
    """
    scope = _scope.get()
    cluster = scope.cluster

    def do(chunk: Chunk) -> Any:
        result = cluster.run(work, prepare(chunk)) if cluster else work(prepare(chunk))
        return use(chunk, result) if use else result

    return _run(
        do, chunks, min(cluster.capacity, _MOST_JOBS_AT_ONCE) if cluster else scope.monitor.threads
    )


def _run(
    function: Callable[[Chunk], Result], chunks: Sequence[Chunk], threads: int
) -> list[Result]:
    scope = _scope.get()

    def run_one(chunk: Chunk) -> Result:
        with _entered(replace(scope, in_chunk=True)):
            checkpoint()
            return function(chunk)

    def collect(outcomes: Iterator[Result]) -> list[Result]:
        results = []
        for outcome in outcomes:
            results.append(outcome)
            checkpoint(len(results) / len(chunks))
        return results

    threads = 1 if scope.in_chunk else min(threads, len(chunks))
    if threads <= 1:
        return collect(map(run_one, chunks))
    pool = ThreadPoolExecutor(threads, thread_name_prefix="plumbline")
    try:
        futures = [pool.submit(copy_context().run, run_one, chunk) for chunk in chunks]
        return collect(future.result() for future in futures)
    finally:
        pool.shutdown(cancel_futures=True)
