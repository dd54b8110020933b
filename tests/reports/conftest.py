import pytest

HEADINGS = "Tramo;Pozo inicial;Pozo final;Longitud (m);Solera inicial (m);Solera final (m);Terreno inicial (m);"


@pytest.fixture
def comb(write):
    """A schedule of 300 mm concrete sewers at 1 %, in a main with a branch at each manhole. Every 25th is at 0.02 %."""

    def comb(count):
        levels, lines = {0: 100.0}, [HEADINGS + "Terreno final (m);Material;Diámetro interior (mm);Caudal (l/s)"]
        for n in range(1, count + 1):
            below = max(n - 2 if n % 2 else n - 1, 0)
            levels[n] = levels[below] + (0.01 if n % 25 == 0 else 0.5)
            figures = ";".join(f"{levels[node] + depth:.2f}" for depth in (0, 2) for node in (n, below))
            lines.append(f"T{n};P{n};P{below};50;{figures.replace('.', ',')};hormigón;300;30")
        return write("comb.csv", "\n".join(lines))

    return comb
