"""The main job: read designs, judge them, gather one result."""

import datetime
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from hidrocheck.design.discovery import designs_in
from hidrocheck.design.reader import Options, read_design
from hidrocheck.errors import HidrocheckError, InputError, Position
from hidrocheck.judging.review import Review
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.result import Result
from hidrocheck.wording import Message

PathLike = str | os.PathLike[str]


def check(
    paths: PathLike | Iterable[PathLike],
    *,
    rules: PathLike | Iterable[PathLike] = (),
    kb: PathLike | Iterable[PathLike] = (),
    strict: bool = False,
    allow_unknown: bool = False,
    today: datetime.date | None = None,
) -> Result:
    """Check designs, or folders of them. A bad file does not raise: it goes to `errors`, and `ok` is false.

    `rules` (ids or paths of packs) and `kb` (folders of knowledge) add to what each design names.
    `today` is the date against which waivers expire.
    """
    options = Options([os.fspath(name) for name in listed(rules)], [Path(folder) for folder in listed(kb)])
    result = Result(strict=strict, allow_unknown=allow_unknown)
    for path in dict.fromkeys(map(Path, listed(paths))):
        with _recording_errors(result):
            result.files += [it for it in (designs_in(path) if path.is_dir() else [path]) if it not in result.files]
    for path in result.files:
        with _recording_errors(result):
            review = Review(read_design(path, options), today or datetime.date.today())
            result.reviews.append(review)
            if sum(review.summary.values()) == review.summary[Verdict.NOT_APPLICABLE]:
                raise InputError(Message("verdicts.nothing_judged"), Position(str(path)))
    return result


@contextmanager
def _recording_errors(result: Result) -> Iterator[None]:
    try:
        yield
    except HidrocheckError as error:
        result.errors += error.problems


def listed(paths: PathLike | Iterable[PathLike]) -> list[PathLike]:
    return [paths] if isinstance(paths, str | os.PathLike) else list(paths)
