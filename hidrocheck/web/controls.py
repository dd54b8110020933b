"""This module rewords remedies for the page, so that they name the page's controls instead of command-line flags."""

import re

from hidrocheck.text.wording import Language, Message, catalogue

_FLAG = r"`--(column|unit|ignore|where|decimal|simulate)\b[^`]*`"
_NO_COLUMN = r"`--column \w+=`"


def replace_flags_with_controls(text: str, language: Language) -> str:
    """Return `text` with each command-line flag replaced by the name of the control that does the same job."""
    if "`--" not in text:
        return text
    words = {key: translations[language] for key, translations in catalogue("controls").items()}
    text = re.sub(rf" \((?:{_FLAG}[^()]*|`[^()]*{words['in_a_design']})\)", "", text)
    text = re.sub(rf"\b(?:{words['as_in']}) (?={_FLAG})", f"{words['with']} ", text)
    text = re.sub(rf"\b{words['pass']} (?={_FLAG})", f"{words['use']} ", text)
    text = re.sub(rf"\b{words['write']} {_NO_COLUMN}", words["no_column"], text)
    text = re.sub(rf"({_FLAG}) {words['and']} `--\2\b[^`]*`", r"\1", text)
    return re.sub(_FLAG, lambda match: Message(f"controls.{match[1]}").say(language), text)
