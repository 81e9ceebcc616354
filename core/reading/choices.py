"""A column of words, read as one of a field's choices."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ..schema.fields import BLANK, GRAVITY, UNREADABLE, Field
from .columns import Match
from .phrases import ORDINARY, OTHER, PHRASES, PIPE_KIND, STATE, SYSTEM, UNKNOWN
from .words import plain

NOT_CALCULATED = -3  # understood, but beyond our methods: a horseshoe, a siphon
PASSED_OVER = -4  # not understood, and harmless: it is read as the field's default


def choice_reader(role: str, declared: Field, match: Match, texts: Iterable[str]) -> Callable[[str], int]:
    """The function that gives a text's code. `texts` are all that the column holds."""
    phrases = PHRASES[role, declared.name]
    codes = {choice: code for code, choice in enumerate(declared.choices)}
    codes.update({ORDINARY: GRAVITY, OTHER: NOT_CALCULATED})
    # Beside "gravity", a word that is not understood is something else. Beside "trunk", it need not be.
    strict = match.strict and declared.name == "kind" or declared.name == "section"
    strict |= phrases is PIPE_KIND and any(phrases.meaning(text, codes=True) == "gravity" for text in texts)

    def code_of(text: str) -> int:
        if text in match.words:
            return match.words[text]
        if meaning := phrases.meaning(text, codes=True):
            return codes[meaning]
        if plain(text) in UNKNOWN and declared.name != "section" and not (strict and match.strict):
            return BLANK
        if declared.name in ("state", "system") and any(other.meaning(text) for other in (PIPE_KIND, STATE, SYSTEM)):
            return BLANK  # the column holds several inputs
        return UNREADABLE if strict else PASSED_OVER

    return code_of
