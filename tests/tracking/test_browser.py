"""The UI in a real browser. With ARPTUNE_SCREENSHOTS set to a folder, it leaves pictures there."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import psutil
from playwright.sync_api import expect, sync_playwright

from tests.support import ARPTUNE, needs, started

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def test_from_the_link_to_trials_comparison_route_and_report(finished):
    chromium = (
        shutil.which("chromium")
        or shutil.which("chromium-browser")
        or shutil.which("google-chrome")
    )
    needs(chromium, "Chromium on the PATH")
    folder, answer = finished
    command = [*ARPTUNE, "ui", "--dir", folder, "--port", 0]
    expect.set_options(timeout=60_000)
    with started(command, stdout=subprocess.PIPE, text=True) as ui, sync_playwright() as playwright:
        try:
            links = (found[0] for line in ui.stdout if (found := re.search(r"http://\S+", line)))
            link, study_link = next(links), next(links)
            assert answer["run_id"] in study_link
            servers = psutil.Process(ui.pid).children(recursive=True)
            page = playwright.chromium.launch(executable_path=chromium, args=QUIET).new_page(
                viewport={"width": 1400, "height": 850}
            )
            page.route(re.compile(r"^https?://(?!127\.0\.0\.1)"), lambda route: route.abort())
            tour(page, link, study_link, os.environ.get("ARPTUNE_SCREENSHOTS"))
        finally:
            ui.terminate()
            ui.wait(30)
    assert all(p.status() == psutil.STATUS_ZOMBIE for p in psutil.wait_procs(servers, 10)[1])


def tour(page, link, study_link, pictures):
    def picture(name):
        if pictures:
            page.wait_for_timeout(1500)
            page.screenshot(path=Path(pictures, f"{name}.png"))

    assert link.startswith("http://127.0.0.1:")
    page.goto(link)
    trials = page.get_by_role("link", name=re.compile(r"^#\d+ \[-?\d"))
    expect(trials.nth(1)).to_be_visible()
    scores = [float(re.search(r"\[(.*?)\]", text)[1]) for text in trials.all_inner_texts()]
    assert min(scores) == scores[0]
    expect(page.get_by_role("columnheader").filter(has_text="budget_used").first).to_be_visible()
    for row in (1, 2):
        page.locator(f'.ag-row[row-index="{row}"] input[type=checkbox]').first.check()
    picture("trials")
    page.get_by_role("button", name="Compare", exact=True).click()
    expect(page.get_by_text(re.compile("Comparing 2 Runs"))).to_be_visible()
    expect(page.get_by_text("start_distance").first).to_be_attached()
    picture("comparison")

    page.goto(study_link)
    page.get_by_text(re.compile(r"^route-n\d+\.png$")).first.click()
    expect(page.locator("img[src^='blob:']").first).to_be_visible()
    picture("route")
    page.get_by_text("report.html").first.click()
    expect(page.frame_locator("iframe").first.get_by_text("Verdict:")).to_be_visible()
    picture("report")
