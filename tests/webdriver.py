"""What the tests do with a browser, in the words of the WebDriver protocol."""

import base64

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


def move_to(x, y):
    return {"type": "pointerMove", "x": int(x), "y": int(y), "duration": 0}


def down(button=0):
    return {"type": "pointerDown", "button": button}


def up(button=0):
    return {"type": "pointerUp", "button": button}


class Browser:
    """A subclass carries each command to its browser."""

    def ask(self, path, body=None, method=None):
        raise NotImplementedError

    def open(self, address):
        self.ask("/url", {"url": address})

    def title(self):
        return self.ask("/title")

    def script(self, text, *arguments):
        return self.ask("/execute/sync", {"script": text, "args": arguments})

    def tabs(self):
        return self.ask("/window/handles")

    def switch_to(self, tab):
        self.ask("/window", {"handle": tab})

    def press(self, *chords):
        """Each is a character, or names joined by "+"."""
        actions = []
        for chord in chords:
            keys = [KEYS.get(name, name) for name in (chord.split("+") if len(chord) > 1 else [chord])]
            actions += [{"type": "keyDown", "value": key} for key in keys] + [
                {"type": "keyUp", "value": key} for key in reversed(keys)
            ]
        self.ask("/actions", {"actions": [{"type": "key", "id": "keys", "actions": actions}]})

    def point(self, kind, *pointers):
        """`kind` is "mouse" or "touch". Each pointer is a list of actions, and they all act at once."""
        sources = [
            {"type": "pointer", "id": f"{kind}{number}", "parameters": {"pointerType": kind}, "actions": actions}
            for number, actions in enumerate(pointers)
        ]
        self.ask("/actions", {"actions": sources})

    def click(self, x, y, button=0):
        self.point("mouse", [move_to(x, y), down(button), up(button)])

    def screenshot(self, path):
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(base64.b64decode(self.ask("/screenshot")))
