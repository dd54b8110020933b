import pytest


@pytest.fixture
def schedule(write, check_file):
    """Check a schedule of sewers, given as text or as a path."""

    def schedule(source, encoding="utf-8", **options):
        path = write("a.csv", source, encoding) if isinstance(source, str) else source
        return check_file(path, **{"element_type": "sewer", "rules": "es-sewer-practice"} | options)

    return schedule


@pytest.fixture
def questions():
    """Return the errors and questions that block a pass until the user answers them."""

    def questions(checked):
        asked = (
            finding
            for finding in checked.result.results
            if finding.verdict == "unknown" and finding.outcome.rule.must_be_known
        )
        return [
            *(message for _, message in checked.errors),
            *(finding.message() for finding in asked if "unjudged" not in finding.rule),
        ]

    return questions


@pytest.fixture
def remarks():
    """Return all that the report says about how a file was read: its notes and its findings of `physics`."""

    def remarks(checked):
        doubts = (
            f"{finding.position}: {finding.message()}"
            for finding in checked.result.results
            if finding.rule.startswith("physics/")
        )
        return "\n".join([*(note.say() for note in checked.result.notes), *doubts])

    return remarks
