"""A virtual display with real keys and clicks."""

import ctypes
import os
import subprocess

from controls import ControlsCase
from support import BUILD


class ClientMessage(ctypes.Structure):
    _fields_ = [
        ("type", ctypes.c_int),
        ("serial", ctypes.c_ulong),
        ("is_sent", ctypes.c_int),
        ("display", ctypes.c_void_p),
        ("window", ctypes.c_ulong),
        ("message", ctypes.c_ulong),
        ("format", ctypes.c_int),
        ("data", ctypes.c_long * 20),
    ]


class DisplayCase(ControlsCase):
    """Gives its tests a display of 1280×720 under Xvfb, and a keyboard."""

    @classmethod
    def setUpClass(cls):
        server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x720x24"],
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        cls.addClassCleanup(lambda: (server.terminate(), server.communicate()))
        cls.display = ":" + server.stdout.readline().decode().strip()

    def environment(self):
        # Mesa keeps memory until the end, which is no leak of ours.
        return {
            **os.environ,
            "DISPLAY": self.display,
            "XDG_CONFIG_HOME": str(self.folder / "config"),
            "RCMA_SCREEN_RECORD": str(self.folder / "screen.tsv"),
            "ASAN_OPTIONS": "detect_leaks=0",
        }

    def xdotool(self, *arguments, may_find_nothing=False):
        """xdotool reports some failures only by a message, such as a key that it does not know."""
        result = subprocess.run(
            ["xdotool", *map(str, arguments)], env=self.environment(), capture_output=True, text=True
        )
        if not may_find_nothing:
            self.assertEqual((result.returncode, result.stderr), (0, ""), f"xdotool {arguments}")
        return result.stdout.strip()

    def press(self, *keys):
        self.xdotool("key", *keys)

    def type(self, text):
        self.xdotool("type", "--", text.replace("\n", "\r"))

    def use_layout(self, *arguments):
        """The arguments are those of setxkbmap. The layout lasts until the test ends."""

        def choose(*words):
            subprocess.run(["setxkbmap", "-option", "", *words], env=self.environment(), check=True)

        # xdotool's keyboard takes over a new layout only once it has been used.
        self.press("Shift_L")
        self.addCleanup(choose, "us", "-variant", "")
        choose(*arguments)


class ScreenCase(DisplayCase):
    """Runs rcma-gui. The window's title says what state it is in."""

    def start(self, *arguments, program=BUILD / "bin/rcma-gui"):
        (self.folder / "screen.tsv").unlink(missing_ok=True)
        self.process = process = subprocess.Popen(
            [program, "--size", "1280x720", *map(str, arguments)], env=self.environment(), cwd=self.folder
        )
        self.addCleanup(lambda: (process.kill(), process.wait()))
        search = ["search", "--all", "--onlyvisible", "--pid", process.pid, "--name", " - rcma"]
        self.window = self.wait_for(lambda: self.xdotool(*search, may_find_nothing=True), r"^\d+$")
        self.xdotool("windowfocus", "--sync", self.window)

    def table(self):
        path = self.folder / "screen.tsv"
        return path.read_text(errors="replace") if path.exists() else ""

    def expect(self, title):
        return self.wait_for(lambda: self.xdotool("getwindowname", self.window), title)

    def point_at(self, x, y):
        self.xdotool("mousemove", "--window", self.window, x, y)

    def click_at(self, x, y, button):
        self.point_at(x, y)
        self.xdotool("click", {"left": 1, "right": 3}[button])

    def close(self):
        """Does what a window manager does when the window's close button is clicked."""
        x11 = ctypes.CDLL("libX11.so.6")
        x11.XOpenDisplay.restype = ctypes.c_void_p
        display = ctypes.c_void_p(x11.XOpenDisplay(self.display.encode()))
        event = ClientMessage(
            type=33, window=int(self.window), message=x11.XInternAtom(display, b"WM_PROTOCOLS", 0), format=32
        )
        event.data[0] = x11.XInternAtom(display, b"WM_DELETE_WINDOW", 0)
        x11.XSendEvent(display, ctypes.c_ulong(event.window), 0, ctypes.c_long(0), ctypes.byref(event))
        x11.XCloseDisplay(display)
