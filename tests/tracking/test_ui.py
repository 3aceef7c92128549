"""Tests of MLflow's UI in a real browser.

If ARPTUNE_SCREENSHOTS names a folder, the test leaves pictures of the pages there.
"""

import itertools
import os
import re
import subprocess
from pathlib import Path

import psutil
import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support import (
    ARPTUNE,
    SWEEP,
    TINY,
    arptune_json,
    browser_of,
    chromium,
    copy_of,
    started,
    write_study,
)

SPACE = {"d_ini": {"low": 1, "high": 6}, "k": {"low": 1, "high": 7}}


@pytest.mark.slow
def test_from_the_links_to_the_winner_its_route_the_charts_and_all_studies(finished):
    chromium()
    folder, small = copy_of(finished[0], "both"), finished[1]
    arptune_json("tune", write_study(".", TINY, space=SPACE), "--dir", folder)
    sweep = arptune_json("tune", write_study(".", SWEEP, sweep={"size": [6, 9]}), "--dir", folder)
    command = [*ARPTUNE, "ui", "--dir", folder, "--port", 0]
    expect.set_options(timeout=60_000)
    with started(command, stdout=subprocess.PIPE, text=True) as ui, sync_playwright() as playwright:
        try:
            links = printed_links(ui.stdout)
            servers = psutil.Process(ui.pid).children(recursive=True)
            browser = browser_of(playwright)
            page = browser.new_page(viewport={"width": 1500, "height": 850})
            page.route(re.compile(r"^https?://(?!127\.0\.0\.1)"), lambda route: route.abort())
            the_trials(page, links["tiny, table of trials"])
            the_winners_route(page)
            the_filter(page, links["tiny, table of trials"])
            the_charts(page, links["tiny, plots of the parameters"])
            the_convergence(page, links["small, convergence of the two finalists"])
            all_studies(page, links["All studies"], small)
            the_report(page, links["small, report and plots"])
            the_sweep(page, links, sweep)
        finally:
            ui.terminate()
            ui.wait(30)
    assert all(p.status() == psutil.STATUS_ZOMBIE for p in psutil.wait_procs(servers, 10)[1])


def printed_links(lines):
    links = {}
    while "All studies" not in links:
        if found := re.fullmatch(r"(.*): (http://127\.0\.0\.1:\S+)\n", next(lines)):
            links[found[1]] = found[2]
    return links


def visit(page, link):
    page.goto("about:blank")
    page.goto(link)


def picture(page, name):
    if folder := os.environ.get("ARPTUNE_SCREENSHOTS"):
        page.wait_for_timeout(1500)
        page.screenshot(path=Path(folder, f"{name}.png"))


def row(page, number):
    return page.locator(f'.ag-row[row-index="{number}"]')


def the_trials(page, link):
    visit(page, link)
    expect(row(page, 0).get_by_role("link", name="★ winner")).to_be_in_viewport()
    expect(page.get_by_role("link", name="defaults").first).to_be_in_viewport()
    expect(page.get_by_role("link", name="(study)")).to_have_count(0)
    figures = "estimate", "objective", "study_budget_used", "difference"
    expect_headings(page, "d_ini", "beta", "k", *figures[:-1])  # beside MLflow's Assistant
    page.locator("[data-component-id='mlflow.assistant.chat_panel.close']").click()
    expect_headings(page, "difference")
    for number, name in itertools.product(range(12), figures):
        expect(cell_at(page, number, name)).to_have_text(re.compile(r"^-?\d"))
    picture(page, "trials")


def the_filter(page, link):
    visit(page, link)
    search = page.get_by_placeholder(re.compile("metrics.rmse"))
    search.fill("params.d_ini = '2'")
    search.press("Enter")
    expect(page.get_by_role("link", name="defaults")).to_have_count(0)  # their d_ini is 3
    cells = page.locator('.ag-cell[col-id="params.`d_ini`"]')
    expect(cells.first).to_have_text("2")
    assert set(cells.all_inner_texts()) == {"2"}


def cell_at(page, number, metric):
    return row(page, number).locator(f'[col-id="metrics.`{metric}`"]')


def expect_headings(page, *names):
    for name in names:
        heading = page.get_by_role("columnheader").get_by_text(name, exact=True)
        expect(heading).to_be_in_viewport(ratio=1)


def the_winners_route(page):
    page.get_by_role("link", name="★ winner").click()
    for words in (r"Best route at n = 7:( \d){7}", "Sort trials by estimate"):
        expect(page.get_by_text(re.compile(words)).first).to_be_in_viewport()
    page.get_by_text("Show more").click()
    route = page.locator("img[src*='_route.svg']")
    expect(route).to_be_in_viewport(ratio=0.9)
    assert route.bounding_box()["width"] > 400
    picture(page, "route")


def the_charts(page, link):
    visit(page, link)
    for name in ("d_ini", "beta", "k"):
        expect(page.get_by_text(f"{name} vs. estimate", exact=True)).to_be_in_viewport()
    expect(page.locator(".scatterlayer .point").nth(60)).to_be_in_viewport()
    picture(page, "charts")


def the_convergence(page, link):
    visit(page, link)
    curves = page.locator(".scatterlayer .js-line[style*='stroke-opacity: 1;']")
    expect(curves).to_have_count(2)
    assert all(curve.bounding_box()["width"] > 400 for curve in curves.all())
    for name in ("★ winner", "defaults"):
        expect(page.get_by_text(re.compile(rf"^{name} #.*best_so_far"))).to_be_in_viewport()
    picture(page, "convergence")


def all_studies(page, link, small):
    visit(page, link)
    for name in ("small", "tiny"):
        expect(page.get_by_role("link", name=f"{name} (study)")).to_be_in_viewport()
    figures = small["test"]["difference"], *small["test"]["interval"]
    for text in (small["conclusion"], *(str(each)[:6] for each in figures)):
        expect(row(page, 3).get_by_text(text).last).to_be_in_viewport()
    # The column of the parameters, further right, has the same text with commas.
    expect(row(page, 3).get_by_text(re.compile(r"umm m_ini=\d+ ratio="))).to_be_in_viewport()
    expect(row(page, 2).get_by_text(re.compile(r"fat-rls d_ini=\d β="))).to_be_in_viewport()
    picture(page, "studies")


def the_report(page, link):
    visit(page, link)
    expect(page.frame_locator("iframe").first.get_by_text("Verdict:")).to_be_visible()
    page.get_by_text(re.compile(r"^route-n\d+\.png$")).first.click()
    expect(page.locator("img[src^='blob:']").first).to_be_visible()


def the_sweep(page, links, sweep):
    visit(page, links["swept, cells side by side"])
    expect_headings(page, "size", "tuned/d_ini", "tuned/beta", "tuned/k", "arptune.conclusion")
    for number, cell in enumerate(sweep["table"]):
        expect(cell_at(page, number, "tuned/d_ini")).to_have_text(str(cell["d_ini"]))
    picture(page, "cells")
    visit(page, links["swept, trials of all cells"])
    expect(page.get_by_role("link", name="★ winner")).to_have_count(2)
    visit(page, links["swept, report and plots"])
    expect(
        page.frame_locator("iframe").first.get_by_text("Tuned values: sweep “swept”")
    ).to_be_visible()
