"""Text reduced to plain words, and the words for yes, no and nothing."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

YES = frozenset("1 true t yes y x closed shut tak da ja sim wahr prawda".split())
NO = frozenset("0 false f no n open nie ne nein nao falsch falsz".split())
NOTHING = frozenset(("", "null", "none", "nan", "na", "n/a", "#n/a", "<null>", "-", "–", "—", "?"))


@lru_cache(maxsize=8192)
def plain(text: str) -> str:
    """Lower case letters and digits alone.

    >>> plain("Rzędna dna"), plain("Długość")
    ('rzednadna', 'dlugosc')
    """
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l").replace("đ", "d"))
    return re.sub(r"[\W_]", "", letters)


def split_words(text: str) -> list[str]:
    """
    >>> split_words("UpStream_INV2"), split_words("MHNumber")
    (['up', 'stream', 'inv', '2'], ['mh', 'number'])
    """
    letters = "".join(
        letter for letter in unicodedata.normalize("NFKD", text[:200]) if not unicodedata.combining(letter)
    )
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=\d)(?=\D)|(?<=\D)(?=\d)", " ", letters)
    return [plain(word) for word in re.split(r"[\W_]+", spaced) if plain(word)]
