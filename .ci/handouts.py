#!/usr/bin/python3
"""Uses Wayfront's handouts as students would: the web page in headless Chromium, and the TikZ with pdflatex.

    handouts.py PROGRAM

It needs the `handout_packages` of cmake/packages.sh, and Debian's own Python for Selenium.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from typing import Any

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.remote.webelement import WebElement

PROGRAM = str(Path(sys.argv.pop(1)).resolve())
SCRATCH = tempfile.TemporaryDirectory()
FOLDER = Path(SCRATCH.name)
ODD_LABELS = ["</script><b>", "50% a_b#$&", "{é}\\^~", "Улица"]


def wayfront(*arguments: str) -> dict[str, Any]:
    return json.loads(subprocess.check_output([PROGRAM, *arguments, "--json"], cwd=FOLDER))


def odd_graph() -> str:
    rows = zip(ODD_LABELS, ODD_LABELS[1:])
    (FOLDER / "odd.csv").write_text("source,target\n" + "".join(f"{a},{b}\n" for a, b in rows))
    return "odd.csv"


class WebPage(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium") or "chromium"
        for flag in ["headless", "disable-gpu", "disable-quic", "disable-background-networking", "disable-sync",
                     "disable-component-update", "disable-dev-shm-usage", "no-first-run"]:
            options.add_argument("--" + flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        cls.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)
        cls.browser.set_network_conditions(offline=True, latency=0, throughput=0)

    def tearDown(self) -> None:
        self.assertEqual(self.browser.get_log("browser"), [])
        self.assertEqual(self.browser.execute_script("return performance.getEntriesByType('resource')"), [])

    def open(self, *arguments: str, phone: bool = False) -> dict[str, Any]:
        answer = wayfront(*arguments, "--out", "page.html")
        width, height = (360, 740) if phone else (1366, 768)
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                     {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": phone})
        self.browser.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": phone})
        self.browser.get((FOLDER / "page.html").as_uri())
        return answer

    def find(self, selector: str) -> list[WebElement]:
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def texts(self, selector: str) -> list[str]:
        return self.browser.execute_script(
            "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)", selector)

    def press(self, *keys: str) -> None:
        webdriver.ActionChains(self.browser).send_keys(*keys).perform()

    def touch(self, element: WebElement, across: float = 0) -> None:
        x, y = self.browser.execute_script(
            "arguments[0].scrollIntoView({block: 'center'}); const box = arguments[0].getBoundingClientRect();"
            "return [box.x + box.width / 2, box.y + box.height / 2]", element)
        moves = [("touchMove", [{"x": x + across * share / 4, "y": y}]) for share in range(1, 5) if across]
        for kind, points in [("touchStart", [{"x": x, "y": y}]), *moves, ("touchEnd", [])]:
            # A finger that leaves at speed flings the page, and the next tap would only stop that.
            time.sleep(0.3 if across and not points else 0)
            self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        self.browser.execute_async_script("requestAnimationFrame(() => setTimeout(arguments[0], 600))")

    def test_keys_go_through_the_steps_that_the_command_tells(self) -> None:
        told = self.open("steps", "sample:dijkstra")
        for step in told["steps"]:
            self.assertEqual(self.texts(".sentence"), [step["sentence"]])
            self.assertEqual(self.texts(".code .lit"), [told["pseudocode"][step["line"] - 1].strip()])
            self.press(Keys.ARROW_RIGHT)
        cells = self.texts(".rows td")
        self.assertEqual(dict(zip(cells[::3], map(int, cells[1::3]))), told["result"]["distance"])
        self.press(Keys.HOME, Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.ARROW_LEFT)
        self.assertEqual(self.texts("#position") + self.texts(".strip b"), ["Step 3 of 17", "B: 7", "A"])

    def test_labels_stay_text(self) -> None:
        self.open("steps", odd_graph(), "--algorithm", "bfs")
        self.assertLessEqual(set(ODD_LABELS), set(self.texts(".picture text")))

    def test_a_phone_swipes_and_answers_by_touch(self) -> None:
        self.open("steps", "sample:bfs", "--algorithm", "bfs", "--beside", "dfs", phone=True)
        self.touch(self.find(".picture")[0], across=-120)
        self.assertEqual(self.texts("#position"), ["Step 2 of 30"])
        self.touch(self.find(".picture")[0], across=120)
        self.touch(self.find("#quiz")[0])
        # On the left A is right. On the right A is wrong, and then B is right.
        for pane, vertex in [(0, 0), (1, 0), (1, 1)]:
            self.assertEqual(self.texts("#position"), ["Step 1 of 30"])
            self.touch(self.find(".pane")[pane].find_elements(By.CSS_SELECTOR, ".target")[vertex])
        self.assertEqual(self.texts("#position") + self.texts(".score"),
                         ["Step 2 of 30", "Score: 1 of 1", "Score: 0 of 1"])

    def test_every_lesson_plays_to_its_end_and_fits_a_phone(self) -> None:
        lessons = sorted((Path(__file__).resolve().parents[1] / "resources" / "lessons").iterdir())
        self.assertGreater(len(lessons), 20)
        for lesson in lessons:
            with self.subTest(lesson.name):
                self.open("render", "sample:" + lesson.stem.partition("-")[2], phone=True)
                captions, widest = self.browser.execute_script("""
                    const captions = [];
                    let widest = 0;
                    for (let last = false; !last; document.querySelector("#forward").click()) {
                        last = document.querySelector("#forward").disabled;
                        const caption = document.querySelector("#caption").textContent;
                        if (caption !== captions.at(-1)) captions.push(caption);
                        widest = Math.max(widest, document.documentElement.scrollWidth);
                    }
                    return [captions, widest];""")
                slides = json.loads(lesson.read_text())["lesson"]["slides"]
                self.assertEqual((captions, widest), ([slide["caption"] for slide in slides], 360))


class Tikz(unittest.TestCase):
    def pages(self, *arguments: str) -> list[str]:
        wayfront(*arguments, "--out", "figure.tex")
        run = subprocess.run(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "figure.tex"], cwd=FOLDER,
                             capture_output=True, text=True, errors="replace", check=False)
        self.assertEqual(run.returncode, 0, run.stdout[-2000:])
        self.assertNotIn("Missing character", (FOLDER / "figure.log").read_text(errors="replace"))
        return subprocess.check_output(["pdftotext", "figure.pdf", "-"], cwd=FOLDER, text=True).split("\f")[:-1]

    def test_a_step_keeps_its_words(self) -> None:
        [page] = self.pages("steps", "sample:bellman-ford", "--algorithm", "bellman-ford", "--workings")
        self.assertIn("for up to n passes", page)

    def test_all_steps_have_a_page(self) -> None:
        pages = self.pages("steps", "sample:max-flow", "--algorithm", "max-flow", "--from", "s", "--to", "t",
                           "--residual", "--all-steps")
        self.assertEqual(len(pages), 7)

    def test_any_label_compiles(self) -> None:
        [page] = self.pages("render", odd_graph())
        self.assertIn("50% a", page)

    def test_a_scale_of_colours_compiles(self) -> None:
        [page] = self.pages("heatmap", "sample:landmarks", "--trips", "50")
        self.assertIn("Trips", page)


if __name__ == "__main__":
    unittest.main()
