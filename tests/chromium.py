"""Chromium, driven through ChromeDriver's WebDriver protocol."""

import json
import os
import re
import shutil
import subprocess
import urllib.request

from webdriver import Browser

FLAGS = [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
    "--disable-dev-shm-usage",
]


class Chromium(Browser):
    def __init__(self, folder, display=None):
        """Without a display it runs headless."""
        self.driver = subprocess.Popen(
            ["chromedriver", "--port=0"],
            env={**os.environ, "DISPLAY": display or ""},
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
        )
        port = next(
            match[1] for line in self.driver.stdout if (match := re.search(r"successfully on port (\d+)", line))
        )
        self.address = f"http://127.0.0.1:{port}/session"
        flags = FLAGS + [f"--user-data-dir={folder}/profile"] + (["--no-sandbox"] if os.geteuid() == 0 else [])
        flags.append("--ozone-platform=x11" if display else "--headless")
        options = {
            "binary": shutil.which("chromium"),
            "args": flags,
            "prefs": {"download.default_directory": str(folder)},
        }
        logs = {"browser": "ALL", "performance": "ALL"}
        session = self.ask(
            "", {"capabilities": {"alwaysMatch": {"goog:chromeOptions": options, "goog:loggingPrefs": logs}}}
        )
        self.address += "/" + session["sessionId"]
        if not display:
            self.resize(1280, 720)

    def quit(self):
        self.ask("", method="DELETE")
        self.driver.terminate()
        self.driver.communicate()

    def ask(self, path, body=None, method=None):
        request = urllib.request.Request(
            self.address + path, None if body is None else json.dumps(body).encode(), method=method
        )
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=120) as reply:
            return json.load(reply)["value"]

    def devtools(self, command, **parameters):
        return self.ask("/goog/cdp/execute", {"cmd": command, "params": parameters})

    def resize(self, width, height, density=1):
        self.devtools(
            "Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=density, mobile=False
        )

    def requests(self):
        """The addresses that pages have asked for."""
        events = (json.loads(entry["message"])["message"] for entry in self.ask("/se/log", {"type": "performance"}))
        return [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]
