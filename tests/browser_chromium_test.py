"""Uses the web page in Chromium, with a window and a keyboard."""

import base64
import json
import re

import browser_case
from chromium import Chromium
from support import run


class InChromium(browser_case.EveryBrowser, browser_case.PageCase):
    @classmethod
    def start_browser(cls, folder):
        browser = Chromium(folder, cls.display)
        browser.devtools("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        return browser

    def test_a_seed_gives_the_same_exercise_as_on_the_desktop(self):
        """The page has another compiler, another standard library, and sizes of 32 bits."""
        self.click("dialog", "Exercises")
        kinds = json.loads(run("rcma-lab", "--exercise", "list", "--json").stdout)["kinds"]
        for number, kind in enumerate(each["kind"] for each in kinds):
            if number > 0:
                self.browser.press("Ctrl+e")
                self.click("dialog", "Exercises")
            self.click("dialog", kind)
            self.expect(rf"^{kind}-\d+\..*practice")
            self.browser.press("Ctrl+k")
            link = self.wait_for(lambda: self.browser.script("return location.hash"), "^#v")
            state = json.loads(base64.urlsafe_b64decode(link.split(".")[1]))
            seed = re.search(r"(\d+)\.", state["name"])[1]
            made = run("rcma-lab", "--exercise", kind, "--seed", seed, "--size", "small", "--part", "file")
            self.assertEqual(state["text"], made.stdout)

    def test_an_input_method(self):
        """Only Chromium lets a test play the input method."""
        self.edit()
        shown = "return document.getElementById('composition').textContent"
        for draft, word in [("nihao", "你好"), ("ㅎ", "한"), ("ㄱ", "글")]:
            self.browser.devtools("Input.imeSetComposition", text=draft, selectionStart=1, selectionEnd=1)
            self.assertEqual(self.browser.script(shown), draft)
            self.browser.devtools("Input.insertText", text=word)
            self.assertEqual(self.browser.script(shown), "")
        self.browser.devtools("Input.imeSetComposition", text="given up", selectionStart=1, selectionEnd=1)
        self.browser.devtools("Input.imeSetComposition", text="", selectionStart=0, selectionEnd=0)
        # A click elsewhere must not take a half-composed word along.
        self.browser.devtools("Input.imeSetComposition", text="half", selectionStart=4, selectionEnd=4)
        self.click("Source", "line 1", across=0.01)
        self.browser.press("!")
        self.expect_line("!你好한글half")
