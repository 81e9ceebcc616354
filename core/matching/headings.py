"""A column's name, taken as words."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from ..reading.columns import NAME_LENGTH, split_unit
from ..reading.words import split_words
from .lexicon import IDEAS_OF

_LONGEST = max(map(len, IDEAS_OF))
_TELLING = 5  # letters; a shorter word inside an unknown one is most likely chance
SIDES = frozenset(("up", "down", "start", "end"))


@dataclass(frozen=True)
class Heading:
    words: tuple[str, ...]
    ideas: frozenset[str]
    unit: str  # as written in brackets

    def says(self, *ideas: str) -> bool:
        return not self.ideas.isdisjoint(ideas)

    @property
    def side(self) -> str:
        """The end of a pipe that it names, or nothing. A whole word outranks a single letter."""
        for words in ([word for word in self.words if len(word) > 1], self.words):
            found = {idea for word in words for idea in IDEAS_OF.get(word, ())}
            for pair in (("up", "down"), ("end", "start")):
                if sides := [side for side in pair if side in found]:
                    return sides[0] if len(sides) == 1 or pair[0] == "end" else ""
        return ""

    @property
    def is_understood(self) -> bool:
        return all(word in IDEAS_OF for word in self.words)

    @property
    def stem(self) -> frozenset[str]:
        """The words that are left without those for a pipe's end. Twin columns share them."""
        return frozenset(word for word in self.words if SIDES.isdisjoint(IDEAS_OF.get(word, ())))


@lru_cache(maxsize=4096)
def heading_of(name: str) -> Heading:
    """
    >>> heading_of("UPELEV").words, heading_of("Us_In_E").side, heading_of("Pipe_Heigh").says("height")
    (('up', 'elev'), 'up', True)
    """
    title, unit = split_unit(name)
    chunks = split_words(title)
    cut = NAME_LENGTH in (len(name), len(name.encode()))
    last = len(chunks) - (2 if len(chunks) > 1 and chunks[-1].isdigit() else 1)  # a shapefile numbers twins
    words = [word for place, chunk in enumerate(chunks) for word in _split(chunk, cut and place == last)]
    if cut and last < len(chunks) - 1:
        words.pop()
    return Heading(tuple(words), frozenset(idea for word in words for idea in IDEAS_OF.get(word, ())), unit)


def _split(chunk: str, cut: bool) -> list[str]:
    """The fewest known words that make up a run of letters; else the long ones within it; else the run itself."""
    best: dict[int, list[str]] = {0: []}
    for end in range(1, len(chunk) + 1):
        ways = [
            [*best[start], word]
            for start in range(max(end - _LONGEST, 0), end)
            if start in best and (word := _word(chunk[start:end], cut and end == len(chunk), len(chunk)))
        ]
        if ways:
            best[end] = min(ways, key=len)
    if len(chunk) in best and len(best[len(chunk)]) <= max(len(chunk) // 2, 1):
        return best[len(chunk)]
    inside = [word for word in IDEAS_OF if len(word) >= _TELLING and word in chunk]
    return [chunk, *(word for word in inside if not any(word in other != word for other in inside))]


def _word(letters: str, may_be_cut: bool, within: int) -> str:
    if letters in IDEAS_OF and (len(letters) > 1 or within == 1 or letters in "zn"):
        return letters
    if may_be_cut and len(letters) >= 5:
        begun = [word for word in IDEAS_OF if word.startswith(letters)]
        if len({IDEAS_OF[word] for word in begun}) == 1:
            return begun[0]
    return ""
