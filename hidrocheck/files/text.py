"""Text files as people save them: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark."""

import codecs
from dataclasses import dataclass
from pathlib import Path

from hidrocheck.errors import InputError, Position
from hidrocheck.wording import Message

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


@dataclass(frozen=True)
class TextFile:
    text: str
    encoding: str


def read_bytes(path: Path, limit: int) -> bytes:
    where = Position(str(path))
    try:
        if not path.exists():
            raise InputError(Message("files.missing"), where)
        if not path.is_file():  # a folder, or a device or pipe that might never end
            raise InputError(Message("files.not_a_file"), where)
        if path.stat().st_size > limit:
            raise InputError(Message("files.too_large", megabytes=limit // 2**20), where)
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise InputError(Message("files.unreadable", reason=getattr(error, "strerror", error)), where) from error


def read_text(path: Path, limit: int) -> TextFile:
    content = read_bytes(path, limit)
    for encoding in _candidates(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return TextFile(text.removesuffix("\x1a"), encoding)  # DOS programs end a file with Ctrl-Z
    raise InputError(Message("files.not_text"), Position(str(path)))


def _candidates(content: bytes) -> list[str]:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return [encoding]
    start = content[:400]
    if start.count(0) > len(start) / 4:  # Latin letters in UTF-16 have a zero byte each
        return ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252"]
