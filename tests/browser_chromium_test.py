"""Uses the web page in Chromium, with a window and a keyboard."""

import browser_case
from chromium import Chromium


class InChromium(browser_case.EveryBrowser, browser_case.PageCase):
    @classmethod
    def start_browser(cls, folder):
        browser = Chromium(folder, cls.display)
        browser.devtools("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        return browser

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
