"""Uses the web page in Firefox."""

import browser_case
from firefox import Firefox


class InFirefox(browser_case.EveryBrowser, browser_case.PageCase):
    @classmethod
    def start_browser(cls, folder):
        return Firefox(folder, cls.display)
