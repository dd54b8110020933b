"""These tests use the web page in Chromium, from dropping a file to downloading the reports."""

import re
import shutil

import openpyxl
import pytest

import hidrocheck

pytestmark = pytest.mark.browser


@pytest.fixture
def page(server):
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        page, requests, faults = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(), [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page.goto(f"{server.address}?lang=es")
        yield page
    assert ([url for url in requests if not url.removeprefix("blob:").startswith(server.address)], faults) == ([], [])


@pytest.fixture
def expect():
    from playwright.sync_api import expect

    return expect


def test_a_schedule_is_corrected_answered_checked_and_downloaded(page, expect, write, unclear, tmp_path):
    page.set_input_files("#files", write("obra.csv", unclear))
    page.check("#norm-co-ras-2017")
    expect(page.locator(".headline")).to_be_visible()

    page.get_by_label("Qué trae la columna Dato 7").select_option(label="caudal")
    page.get_by_role("button", name="Unidad de caudal: l/s").click()
    expect(page.locator("#d1-sewer-3 .missed.fail").first).to_have_text("96")
    page.get_by_label("sistema").select_option("storm")
    expect(page.locator("#choices")).to_contain_text("✓ se ha leído")
    page.get_by_label("periodo de retorno").fill("5")
    page.keyboard.press("Enter")
    expect(page.get_by_text("✓ se ha leído")).to_have_count(2)
    expect(page.locator(".headline strong")).to_have_text("NO CUMPLE")

    page.locator(".plan a[href='#d1-sewer-3'] .target").click(force=True)
    expect(page.locator("dialog h3")).to_contain_text("T4")
    expect(page.locator("#advice")).to_contain_text(re.compile("cambio: ", re.IGNORECASE))
    page.locator("dialog summary").first.click()
    expect(page.locator("dialog .step").first).to_be_visible()
    page.keyboard.press("Escape")

    page.click("#language")
    expect(page.locator(".headline strong")).to_have_text("FAILS")
    saved = {}
    for kind in ("annex", "workbook", "design"):
        with page.expect_download() as download:
            page.click(f"[data-download={kind}]")
        download.value.save_as(saved.setdefault(kind, tmp_path / download.value.suggested_filename))
    tally = page.inner_text(".headline span")
    assert tally in saved["annex"].read_text(encoding="utf-8")
    assert openpyxl.load_workbook(saved["workbook"])["Summary"]["A2"].value == tally
    again = hidrocheck.check(saved["design"])
    assert (f"{again.summary['fail']} failure" in tally, f"{again.summary['pass']} passed" in tally) == (True, True)
    assert again.element("T4").values["flow"] == pytest.approx(0.096)


def test_the_keyboard_alone_reaches_a_pipe_s_calculation(page, expect):
    def tab_to(selector):
        for _ in range(80):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"no tab stop at {selector}")

    tab_to("[data-example=schedule]")
    page.keyboard.press("Enter")
    expect(page.locator("#first")).to_be_focused()
    tab_to("#norm-es-sewer-practice")
    page.keyboard.press("Space")
    expect(page.locator("#spoken")).to_contain_text("NO CUMPLE")
    expect(page.locator("#norm-es-sewer-practice")).to_be_focused()
    tab_to(".rows a")
    page.keyboard.press("Enter")
    expect(page.locator("dialog h3")).to_contain_text("T1")
    page.keyboard.press("Escape")
    expect(page.locator(".rows a").first).to_be_focused()


def test_errors_and_a_cancelled_check_are_said_in_the_page(page, expect, write):
    page.set_input_files("#files", write("plano.dwg", "x"))
    expect(page.get_by_role("alert")).to_contain_text("Ninguno de esos archivos")
    page.click("[data-example=reservoir]")
    expect(page.locator("#busy")).to_contain_text("Leyendo")
    page.click("#cancel")
    expect(page.locator("#retry")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#busy")).to_contain_text("Leyendo")
    page.keyboard.press("Escape")
    expect(page.get_by_role("alert")).to_contain_text("Se ha cancelado")
    page.click("#retry")
    expect(page.locator(".headline strong")).to_have_text("NO CUMPLE")


def test_a_coefficient_is_looked_up(page, expect):
    page.get_by_role("link", name="Coeficientes").click()
    page.get_by_role("searchbox").fill("gate valve")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Válvula de compuerta (Degrémont)").click()
    page.get_by_label("recorrido").fill("0,5")
    page.keyboard.press("Enter")
    expect(page.locator(".answer strong")).to_have_text("2,06")  # the cell of Tabla 18 at 4/8
    expect(page.locator("img.curve")).not_to_have_js_property("naturalWidth", 0)
