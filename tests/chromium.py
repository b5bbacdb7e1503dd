"""Chromium, driven through ChromeDriver's WebDriver protocol."""

import base64
import json
import os
import re
import shutil
import subprocess
import urllib.request

KEYS = {
    "Ctrl": "\ue009",
    "Shift": "\ue008",
    "Enter": "\ue007",
    "Escape": "\ue00c",
    "Left": "\ue012",
    "Right": "\ue014",
    "End": "\ue010",
    "F5": "\ue035",
    "F7": "\ue037",
}
FLAGS = [
    "--headless",
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
    "--disable-dev-shm-usage",
]


class Chromium:
    def __init__(self, folder):
        self.driver = subprocess.Popen(
            ["chromedriver", "--port=0"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        )
        port = next(
            match[1] for line in self.driver.stdout if (match := re.search(r"successfully on port (\d+)", line))
        )
        self.address = f"http://127.0.0.1:{port}/session"
        flags = FLAGS + [f"--user-data-dir={folder}/profile"] + (["--no-sandbox"] if os.geteuid() == 0 else [])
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

    def open(self, address):
        self.ask("/url", {"url": address})

    def title(self):
        return self.ask("/title")

    def script(self, text, *arguments):
        return self.ask("/execute/sync", {"script": text, "args": arguments})

    def devtools(self, command, **parameters):
        return self.ask("/goog/cdp/execute", {"cmd": command, "params": parameters})

    def resize(self, width, height, density=1):
        self.devtools(
            "Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=density, mobile=False
        )

    def press(self, *chords):
        """Each is a character, or names joined by "+"."""
        actions = []
        for chord in chords:
            keys = [KEYS.get(name, name) for name in (chord.split("+") if len(chord) > 1 else [chord])]
            actions += [{"type": "keyDown", "value": key} for key in keys] + [
                {"type": "keyUp", "value": key} for key in reversed(keys)
            ]
        self.ask("/actions", {"actions": [{"type": "key", "id": "keys", "actions": actions}]})

    def click(self, x, y, button=0):
        actions = [
            {"type": "pointerMove", "x": x, "y": y},
            {"type": "pointerDown", "button": button},
            {"type": "pointerUp", "button": button},
        ]
        self.ask("/actions", {"actions": [{"type": "pointer", "id": "mouse", "actions": actions}]})

    def screenshot(self, path):
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(base64.b64decode(self.ask("/screenshot")))

    def requests(self):
        """The addresses that pages have asked for."""
        events = (json.loads(entry["message"])["message"] for entry in self.ask("/se/log", {"type": "performance"}))
        return [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]
