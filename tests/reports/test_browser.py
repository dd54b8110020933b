import re
import shutil

import pytest


@pytest.mark.browser
def test_the_annex_works_on_screen_and_fits_a4(cli, root, tmp_path):
    from playwright.sync_api import sync_playwright

    cli("check", root / "examples" / "mostrakas.yaml", "--output", annex := tmp_path / "annex.html")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        requests, complaints = [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.goto(annex.as_uri())
        assert (requests, complaints) == ([annex.as_uri()], [])
        assert page.inner_text(".headline strong") == "FAILS"

        # A fraction is drawn on two lines of full size, unless it is the limit of an integral.
        assert page.locator("math mrow > mfrac").first.bounding_box()["height"] > 25
        page.click("nav >> text=Conclusions")
        assert page.locator(":target").inner_text().endswith("Conclusions")

        page.emulate_media(media="print")
        page.set_viewport_size({"width": round(175 / 25.4 * 96), "height": 1000})  # A4 less its margins
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        size = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)", page.pdf(prefer_css_page_size=True)).groups()
        assert [float(points) / 72 * 25.4 for points in size] == pytest.approx([210, 297], abs=1)


@pytest.mark.browser
def test_five_hundred_reaches_print_in_under_sixty_pages_with_nothing_cut_off(cli, comb, tmp_path):
    from playwright.sync_api import sync_playwright

    cli("check", comb(500), "--rules", "co-ras-2017", "--lang", "es", "--output", annex := tmp_path / "annex.html")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(annex.as_uri())
        assert page.locator(".rows tr[id]").count() == 500 + 501
        assert 15 < len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) < 60
        page.emulate_media(media="print")
        page.set_viewport_size({"width": round(175 / 25.4 * 96), "height": 1000})
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.browser
@pytest.mark.parametrize("prefix", ["", "Estructura_de_la_red_sanitaria_"])
def test_the_tables_of_a_flooded_town_fit_their_pages(cli, root, write, tmp_path, prefix):
    from playwright.sync_api import sync_playwright

    text = (root / "examples" / "town.yaml").read_text(encoding="utf-8").replace("1500.00 m", "1503.60 m")
    design = write("town.yaml", re.sub(r"\b(?=[TP]\d+,)", prefix, text))
    cli("check", design, "--lang", "es", "--output", annex := tmp_path / "annex.html")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(annex.as_uri())
        assert page.inner_text(".headline strong") == "NO CUMPLE"
        page.emulate_media(media="print")
        page.set_viewport_size({"width": round(175 / 25.4 * 96), "height": 1000})
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
