"""Finds the window's controls by name and reads its panels, on the desktop and in the browser alike.

Both give out the table that gui/shell/screen_record.hpp describes.
"""

import re
from typing import NamedTuple

from support import Case


class Item(NamedTuple):
    """A control or a line of text. Its rectangle is in pixels."""

    kind: str
    region: str
    x: int
    y: int
    width: int
    height: int
    text: str

    def point(self, across=0.5):
        """The point that lies that far across it, at half its height."""
        return int(self.x + across * self.width), int(self.y + self.height / 2)


def parse_table(table):
    rows = (row.split("\t") for row in table.split("\n") if row)
    return [Item(kind, region, *map(int, rectangle), text) for kind, region, *rectangle, text in rows]


class ControlsCase(Case):
    """A subclass says how the table is read and how a pixel is clicked."""

    def table(self):
        raise NotImplementedError

    def click_at(self, x, y, button):
        raise NotImplementedError

    def items(self, kind, region):
        return [item for item in parse_table(self.table()) if (item.kind, item.region) == (kind, region)]

    def text_of(self, region):
        return "\n".join(item.text for item in self.items("text", region))

    def expect_text(self, region, wanted):
        """Waits until the regular expression is found in the region. ^ and $ match at each of its lines."""
        return self.wait_for(lambda: self.text_of(region), "(?m)" + wanted)

    def find(self, kind, region, wanted):
        """Waits for the first item whose text has the regular expression."""
        seen = []

        def look():
            seen[:] = self.items(kind, region)
            return "\n".join(item.text for item in seen)

        self.wait_for(look, "(?m)" + wanted)
        return next(item for item in seen if re.search(wanted, item.text))

    def control(self, region, name):
        return self.find("control", region, f"^{re.escape(name)}$")

    def click(self, region, name, button="left", across=0.5):
        self.click_at(*self.control(region, name).point(across), button)

    def click_text(self, region, wanted):
        self.click_at(*self.find("text", region, wanted).point(), "left")
