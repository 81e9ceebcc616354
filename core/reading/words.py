"""The words that people use for kinds, sections and yes or no, in five languages."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

_WORDS = {
    "gravity": "gravity g grav gravity_main gravity_sewer sewer sanitary foul combined grawitacyjny grawitacyjna grawitacja "
    "gravitacijski gravitacijska gravitacija freispiegel freispiegelkanal freispiegelleitung freigefaelle gravidade coletor",
    "pressure": "pressure p force force_main fm rising rising_main pressure_main pressurised pressurized pumped tloczny tloczna "
    "rurociag_tloczny cisnieniowy cisnieniowa tlacni tlacna tlacni_vod druck druckleitung druckrohr recalque pressao",
    "vacuum": "vacuum v vac vacuum_main podcisnieniowy podcisnieniowa prozniowy vakuumski vakuumska podtlacni vakuum "
    "unterdruck unterdruckleitung vacuo",
    "manhole": "manhole mh chamber special_structure studnia studzienka jasek revizijski_jasek schacht kontrollschacht pv "
    "poco_de_visita",
    "junction": "junction node tee fitting wezel trojnik vozlisce spoj knoten abzweig juncao no",
    "pump": "pump ps pump_station pumping_station lift_station wet_well pompa pompownia przepompownia tlocznia crpalisce "
    "crpalka pumpe pumpwerk pumpstation hebeanlage bomba elevatoria estacao_elevatoria eee",
    "valve": "valve pit valve_pit vacuum_valve zawor studnia_zaworowa ventil ventilski_jasek ventilschacht valvula",
    "vacuum_station": "vacuum_station stacja_prozniowa stacja_podcisnieniowa vakuumska_postaja vakuumstation "
    "unterdruckstation estacao_de_vacuo",
    "outfall": "outfall outlet discharge discharge_point wwtp treatment_plant wylot oczyszczalnia iztok izpust "
    "cistilna_naprava auslauf auslass einleitstelle klaeranlage klaranlage exutorio lancamento ete",
    "circle": "circle circular cir circ round c kolowy okragly krog okrogel okrogla kreis kreisprofil rund circulo",
    "egg": "egg egg_shaped ovoid jajowy jajcast jajcasti ei eiprofil ovoide",
    "rectangle": "rectangle rectangular rect rec box prostokatny pravokoten pravokotni rechteck rechteckprofil retangular",
}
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


def vocabulary(choices: tuple[str, ...]) -> dict[str, int]:
    return {plain(word): code for code, choice in enumerate(choices) for word in _WORDS[choice].split()}
