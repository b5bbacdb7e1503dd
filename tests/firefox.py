"""Firefox, driven through Marionette. Debian has no geckodriver, which would only translate to that."""

import json
import os
import shutil
import socket
import subprocess
import time

from support import PATIENCE
from webdriver import Browser

# Marionette's name for each method and path of WebDriver.
COMMANDS = {
    "POST /url": "Navigate",
    "POST /refresh": "Refresh",
    "GET /title": "GetTitle",
    "POST /execute/sync": "ExecuteScript",
    "POST /actions": "PerformActions",
    "GET /screenshot": "TakeScreenshot",
    "GET /window/handles": "GetWindowHandles",
    "POST /window": "SwitchToWindow",
    "DELETE /window": "CloseWindow",
    "POST /window/new": "NewWindow",
    "POST /window/rect": "SetWindowRect",
}
PREFERENCES = {
    "marionette.port": 0,
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "webgl.force-enabled": True,
    "browser.download.folderList": 2,
    "browser.download.alwaysOpenPanel": False,
    # Marionette would only pretend that the window has the focus, and dead keys would then not compose.
    "focusmanager.testmode": False,
    # A user would be asked whether the page may read the clipboard.
    "dom.events.testing.asyncClipboard": True,
}


class Firefox(Browser):
    def __init__(self, folder, display):
        profile = folder / "profile"
        profile.mkdir()
        preferences = {**PREFERENCES, "browser.download.dir": str(folder)}
        lines = (f'user_pref("{name}", {json.dumps(value)});\n' for name, value in preferences.items())
        (profile / "user.js").write_text("".join(lines))
        self.process = subprocess.Popen(
            [shutil.which("firefox-esr") or "firefox", "--marionette", "--no-remote", "--profile", profile],
            env={**os.environ, "DISPLAY": display, "HOME": str(folder), "MOZ_ENABLE_WAYLAND": "0"},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        port_file = profile / "MarionetteActivePort"
        end = time.monotonic() + 2 * PATIENCE
        while not (port_file.exists() and port_file.read_text()):
            if time.monotonic() > end or self.process.poll() is not None:
                self.process.kill()
                raise RuntimeError("Firefox does not start")
            time.sleep(0.1)
        self.socket = socket.create_connection(("127.0.0.1", int(port_file.read_text())), timeout=120)
        self.stream = self.socket.makefile("rb")
        self.receive()
        self.send("WebDriver:NewSession", {})

    def quit(self):
        self.stream.close()
        self.socket.close()
        self.process.terminate()
        self.process.wait()

    def receive(self):
        """A message is its length, a colon, and so many bytes of JSON."""
        length = b""
        while (byte := self.stream.read(1)).isdigit():
            length += byte
        return json.loads(self.stream.read(int(length)))

    def send(self, command, parameters):
        message = json.dumps([0, 1, command, parameters]).encode()
        self.socket.sendall(b"%d:%s" % (len(message), message))
        _, _, error, result = self.receive()
        if error:
            raise RuntimeError(f"{command}: {error['message']}")
        return result.get("value", result) if isinstance(result, dict) else result

    def ask(self, path, body=None, method=None):
        method = method or ("GET" if body is None else "POST")
        return self.send("WebDriver:" + COMMANDS[f"{method} {path}"], body or {})

    def script(self, text, *arguments):
        """Marionette runs a script in a sandbox, which does not see the page's constants."""
        in_the_page = "return window.eval(`(function () {${arguments[0]}})`)(...arguments[1])"
        return super().script(in_the_page, text, arguments)
