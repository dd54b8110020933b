"""This module turns the errors and warnings in SWMM's report into errors, doubts and notes about the user's file."""

import re
from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt, DoubtRule, Weight
from hidrocheck.readers.models.engines import MAX_LISTED, engine_error
from hidrocheck.readers.models.inp import InpRecord, ascii_upper
from hidrocheck.readers.swmm.inp import LINK_SECTIONS, NODE_SECTIONS, SwmmFile
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.text.errors import Position, Problem
from hidrocheck.text.wording import Message, Phrase

_WARNING_RULE = DoubtRule("engine-warning", Message("swmm.warning_title"), problem=Message("swmm.warning_problem"))
_HINT_BY_ERROR_CODE = {
    **dict.fromkeys((111, 113, 114, 119, 138), Message("models.hint_range")),
    **dict.fromkeys((115, 131, 133, 139), Message("swmm.hint_dynamic_wave")),
    117: Message("swmm.hint_section"),
    121: Message("models.hint_pump_curve"),
    122: Message("swmm.hint_pump_depths"),
    134: Message("swmm.hint_dummy"),
    141: Message("swmm.hint_outfall_links"),
    145: Message("swmm.hint_no_outfall"),
    159: Message("swmm.hint_gauge_interval"),
    **dict.fromkeys((171, 173), Message("models.hint_order")),
    **dict.fromkeys((191, 193, 195, 213), Message("swmm.hint_dates")),
    **dict.fromkeys((203, 205), Message("models.hint_syntax")),
    207: Message("models.hint_duplicate"),
    209: Message("models.hint_undefined"),
    211: Message("models.hint_number"),
}
# These warnings drop nothing, or have a check of their own. Warnings 01, 06 and 07 adjust a time step. Warnings 02, 04,
# 05 and 08 adjust a depth or a slope, which is judged as it was typed. Warning 09 is covered by `physics/routed`.
_REMARK_CODES = {"01", "02", "04", "05", "06", "07", "08", "09"}
_OFFSET_IGNORED = "03"
_FINDING_BY_WARNING_CODE: dict[str, tuple[Weight, Message]] = {
    _OFFSET_IGNORED: ("reservation", Message("swmm.warning_offset")),
    "10": ("reservation", Message("swmm.warning_crest")),
    "11": ("reservation", Message("swmm.warning_control")),
    "12": ("question", Message("swmm.warning_inlet")),
}
_UNKNOWN_WARNING: tuple[Weight, Message] = ("reservation", Message("swmm.warning_other"))


def parse_errors(file: SwmmFile, report: str) -> Iterator[Problem]:
    """Yield the first errors in the engine's report, each with a hint and located in the user's file."""
    for error, code in re.findall(r"(ERROR (\d+):.*\S)", report)[:MAX_LISTED]:
        message = engine_error("SWMM", error.rstrip(":."), _HINT_BY_ERROR_CODE.get(int(code)))
        yield Problem(message, Position(file.position.file, _line_of_error(file, error)))


def _line_of_error(file: SwmmFile, error: str) -> int | None:
    """Return the line number that an engine error gives, or else the line of the node or link that it names."""
    if (numbered := re.search(r"at line (\d+)", error)) and int(numbered[1]):
        return int(numbered[1])
    if named := re.search(r"\b(Node|Outfall|Divider|Link|Conduit|Pump|Regulator) (\S+?)\.?( |$)", error):
        sections = NODE_SECTIONS if named[1] in {"Node", "Outfall", "Divider"} else LINK_SECTIONS
        return next((record.line for record in file.records(*sections) if record.name == named[2]), None)
    return None


def warning_doubts(network: SwmmNetwork, warnings: list[str]) -> Iterator[Doubt]:
    """Yield a doubt for each warning that says that the engine dropped or changed a part of the model."""
    conduit_keys = {conduit.key for conduit in network.conduits}
    for warning in dict.fromkeys(warnings):
        code, link = _warning_code(warning), _link_named_by(warning, network)
        # A conduit's ignored offset is already reported under `physics/offset`.
        if code in _REMARK_CODES or (code == _OFFSET_IGNORED and link and link.key in conduit_keys):
            continue
        weight, remedy = _FINDING_BY_WARNING_CODE.get(code, _UNKNOWN_WARNING)
        message = Message("swmm.warning", said=warning, remedy=remedy)
        yield Doubt(_WARNING_RULE, message, (link or network.file).position, weight, link.name if link else None)


def warning_notes(warnings: list[str]) -> Iterator[Phrase]:
    """Yield a note for each of the first warnings that are not findings."""
    remarks = [warning for warning in warnings if _warning_code(warning) in _REMARK_CODES]
    yield from (Message("swmm.engine_warns", said=remark) for remark in remarks[:MAX_LISTED])
    if len(remarks) > MAX_LISTED:
        yield Message("swmm.more_warnings", count=len(remarks) - MAX_LISTED)


def _warning_code(warning: str) -> str:
    return warning.partition(":")[0].removeprefix("WARNING ")


def _link_named_by(warning: str, network: SwmmNetwork) -> InpRecord | None:
    """Return the link whose name ends a warning, or None if the warning is about something else."""
    named = re.search(r" (?:Link|Conduit) (.+)", warning)
    return network.links.get(ascii_upper(named[1])) if named else None
