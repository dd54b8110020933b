"""Two 300 mm sewers in series, from 100 m to 99 m."""

import pytest

HEAD = "Pipe,From,To,D (mm),Length (m),n,Q (l/s),US invert,DS invert,US ground,DS ground"


def sheet(start="MH2", ground=102, heading="Notes", level=""):
    return (
        f"{HEAD},{heading}\nS1,MH1,MH2,300,50,0.013,20,100,99.5,102.5,102,\n"
        f"S2,{start},MH3,300,50,0.013,20,99.5,99,{ground},101.5,{level}\n"
    )


@pytest.mark.parametrize("heading", ["Downstream water level (m)", "Tailwater", "Nivel del agua aguas abajo (m)"])
@pytest.mark.parametrize(("level", "is_asked"), [(99.2, False), (99.8, True)])
def test_water_above_the_pipe_is_asked_about(schedule, questions, heading, level, is_asked):
    asked = questions(schedule(sheet(heading=heading, level=level), rules="physics"))
    assert any("above the pipe" in question for question in asked) is is_asked


@pytest.mark.parametrize(("start", "ground", "passes"), [("MH2", 102, True), ("MH22", 102, False), ("MH9", 103, True)])
def test_a_mistyped_manhole_does_not_split_a_network_unnoticed(schedule, start, ground, passes):
    assert schedule(sheet(start, ground), rules="physics").result.ok is passes
