"""What the two engines' input files share: sections of rows, and names without spaces or semicolons."""

from __future__ import annotations

import re
from collections import defaultdict
from urllib.parse import quote, unquote

from ..network.model import Network
from ..numerics.geometry import Transform

SIGNATURE = "Exported by Sewer Design. Names are percent-encoded."


class Names:
    """Each name as one ASCII word, unique in any letter case. A "~" starts a suffix that is not part of the name."""

    def __init__(self, longest: int = 200) -> None:
        self._longest, self._taken = longest, set[str]()

    def new(self, name: str, suffix: str = "") -> str:
        word, number = quote(name, safe="-_./()+:,", errors="replace").replace("~", "%7E"), 1
        while True:
            ending = (
                f"~{suffix}{number if number > 1 else ''}" if suffix or number > 1 or len(word) > self._longest else ""
            )
            candidate = word[: self._longest - len(ending)] + ending
            if candidate.upper() not in self._taken:
                self._taken.add(candidate.upper())
                return candidate
            number += 1


def original_name(word: str) -> str:
    return unquote(word.partition("~")[0])


def report_left_out(network: Network) -> None:
    if count := int(network.pipes.left_out[: network.feature_count].sum()):
        network.problems.add_general("export_left_out", "pipes", count=count)


class InputFile:
    def __init__(self, order: str, network: Network, to_map: Transform) -> None:
        self._order, self._rows = order.split(), defaultdict[str, list[str]](list)
        self.network, self.to_map = network, to_map
        self._places = to_map(network.nodes.xy)
        self.add("TITLE", SIGNATURE)

    def add(self, section: str, *cells: object, comment: str = "") -> None:
        row = "  ".join(cell if isinstance(cell, str) else f"{cell:.12g}" for cell in cells)
        self._rows[section].append(row + ("  ;" + re.sub(r"\s+", " ", comment)[:200] if comment else ""))

    def place_node(self, word: str, node: int) -> None:
        x, y = self._places[node]
        if x == x:
            self.add("COORDINATES", word, x, y)

    def place_link(self, word: str, row: int) -> None:
        course = self.network.course(row)[1:-1]
        for x, y in self.to_map(course) if len(course) else ():
            self.add("VERTICES", word, x, y)

    def text(self) -> str:
        return "".join(
            f"[{section}]\n" + "\n".join(self._rows[section]) + "\n\n" for section in self._order if self._rows[section]
        )
