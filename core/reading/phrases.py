"""What a cell such as "Rising main", "Abandoned in place" or "CLOSED_RECT" means.

A word that ends in * is the start of a word, and one that ends in ! counts only in a cell of one or two words.
A word in `codes` counts only as the whole cell, and only in a column that is already known to hold this field: "P" or
"SAN" could mean anything elsewhere.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from .words import plain, split_words

OTHER = "other"  # a meaning that is understood, but is none of a field's choices
ORDINARY = "ordinary"  # a kind of pipe that is a gravity pipe unless more is said
UNKNOWN = frozenset(
    "unknown unk nk undefined unassigned unspecified notknown tbd inconnu inconnue nonrenseigne unbekannt onbekend "
    "nieznany nieznana neznano desconocido desconhecido sconosciuto ukendt ukjent okand".split()
)
_NEGATIONS = frozenset(
    "not non no out hors nicht ausser niet buiten fuera fora fuori nie ni ikke inte ej sans sin sem senza bez ohne".split()
)
_FUTURES = frozenset("to pending wird sera a do".split())  # as in "to be abandoned"
_FILLERS = frozenset("in of en de di be longer yet".split())


@dataclass
class Phrases:
    """`words` lists the meanings in order of precedence; those in `alike` rank by their place in the cell instead.

    `opposites` gives the meaning that a negation just before a word leads to.
    """

    words: Mapping[str, str]
    codes: Mapping[str, str] = field(default_factory=dict)
    opposites: Mapping[str, str] = field(default_factory=dict)
    alike: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        self._patterns = {meaning: _pattern(words) for meaning, words in self.words.items()}
        self._codes = {plain(code): meaning for meaning, codes in self.codes.items() for code in codes.split()}

    def whole(self, text: str) -> str | None:
        """The meaning of a cell that is one known word or phrase, and nothing else."""
        words = split_words(text)
        return self._look_up("".join(words), True) if len(words) <= 3 else None

    def meaning(self, text: str, codes: bool = False) -> str | None:
        """
        >>> [STATE.meaning(text) for text in ("In Service", "NOT IN SERVICE", "To be abandoned", "Elm St")]
        ['active', 'abandoned', 'active', None]
        """
        if codes and plain(text) in self._codes:
            return self._codes[plain(text)]
        found = self.meanings(text)
        if {"abandoned", "proposed"} <= set(found):  # it is the abandoning that is proposed
            return "active"
        best = min(found, key=list(self.words).index, default=None)
        return next(meaning for meaning in found if meaning in self.alike) if best in self.alike else best

    def meanings(self, text: str) -> list[str]:
        """Of every known phrase in a cell, in their order."""
        words, found, start = split_words(text), [], 0
        while start < len(words):
            meaning, count = self._phrase_at(words, start)
            before = next((word for word in reversed(words[:start]) if word not in _FILLERS), "")
            if meaning and before in _NEGATIONS and self.opposites:
                meaning = self.opposites.get(meaning)
            elif meaning == "abandoned" and before in _FUTURES:
                meaning = "active"
            found += [meaning] if meaning else []
            start += count
        return found

    def _phrase_at(self, words: list[str], start: int) -> tuple[str | None, int]:
        """The meaning of the phrase that starts here, and its number of words. A stem takes in no further word."""
        short = len(words) <= 2
        found = [(self._look_up("".join(words[start : start + count]), short), count) for count in (1, 2, 3)]
        known = [(meaning, count) for meaning, count in found if meaning and start + count <= len(words)]
        return next((each for each in known if each[0] == known[-1][0]), (None, 1))

    def _look_up(self, letters: str, short: bool) -> str | None:
        for meaning, pattern in self._patterns.items():
            if pattern.fullmatch(letters) or short and pattern.fullmatch(letters + "!"):
                return meaning
        return None


def _pattern(words: str) -> re.Pattern[str]:
    endings = {"*": "[^!]*", "!": "!"}
    return re.compile("|".join(plain(word) + endings.get(word[-1], "") for word in words.split()))


# fmt: off
PIPE_KIND = Phrases(
    {
        "vacuum": "vacuum* vakuum* podcisnien* prozniow* podtlacn* podtlakov* unterdruck* vacuo sous_vide vacio",
        OTHER: "siphon* syphon* dueker duker sifon* sifao syfon* zinker dykarledning",
        "pressure": "pressure pressuremain pressurised pressurized force! forced! forcemain* forcedmain* forceline* forcesewer* rising! risingmain* pumped "
        "pumping_main pump_main pump_line tloczn* rurociag_tloczny cisnieniow* tlacn* tlakov* vytla* druck druckleit* druckrohr* "
        "druckkanal pumpendruck* abwasserdruck* recalque pressao pression refoulement* refoul impulsion presion bombeo "
        "pressione premente persleiding* persriool drukriol* drukleiding tryk trykk trykled* trykkled* tryck tryckled* "
        "tryckavlopp pumpeledning paineviemari nyomott",
        "gravity": "gravit* gravid* gravedad grawitac* freispiegel* freigefael* freigefal* vrijverval* sjalvfall* "
        "selvfald selvfall viettoviemari",
        ORDINARY: "sewer sanitary foul combined storm coletor collector collecteur main trunk local lateral interceptor "
        "service drain culvert outfall overflow relief stub pipe conduit reticulation standard",
    },
    codes={
        "vacuum": "v vac",
        OTHER: "syp sip",
        "pressure": "p fm rm pump pumping prs pres press frc",
        "gravity": "g grav gm",
    },
    opposites={"pressure": "gravity"},
    alike=("pressure", "gravity"),
)

NODE_KIND = Phrases(
    {
        "vacuum_station": "vacuum_station* stacja_prozniowa stacja_podcisnieniowa vakuumska_postaja vakuumstation "
        "unterdruckstation estacao_de_vacuo",
        "valve": "valve_pit* vacuum_valve* vacuum_pit* studnia_zaworowa ventilski_jasek ventilschacht",
        "manhole": "manhole* maintenance_hole* chamber* special_structure studnia studzienka jasek revizijski_jasek schacht "
        "kontrollschacht normschacht poco_de_visita regard regards pozo pozos pozzetto inspectieput brunn brond kum sachta",
        "pump": "pump pumps pump_station* pumping pumping_station* estacao_elevatoria lift_station* wet_well* pompa pompowni* przepompowni* tloczni* crpalisc* "
        "crpalka pumpe pumpwerk* pumpstation* pumpestation pumpestasjon pumpenschacht hebeanlage bomba bombeo elevatoria "
        "pompage relevage relevement refoulement! poste_de_refoulement postes_de_refoulement pozo_de_bombeo gemaal gemalen rioolgemaal pompput sollevamento cerpaci_stanice",
        "outfall": "outfall* discharge_point* wwtp treatment_works sewage_works treatment_plant* wylot* oczyszczalni* iztok* izpust* cistilna_naprava auslauf* "
        "einleitstelle klaeranlage klaranlage exutorio exutoire* lancamento vertido uitlaat* lozingspunt scarico! vyust*",
        "junction": "junction* tee wye fitting* cap capped plug bend reducer coupling cleanout clean_out end_of_records "
        "dummy wezel trojnik vozlisce leitungsknoten abzweig juncao air_valve air_release gate_valve line_valve",
    },
    codes={
        "valve": "valve pit zawor ventil valvula",
        "pump": "ps sps ls eee station stations poste postes pr",
        "outfall": "outlet discharge auslass ete of",
        "junction": "node spoj knoten no",
        "manhole": "mh pv standard drop",
    },
)

SECTION = Phrases(
    {
        OTHER: "ellip* elip* oval arch arched arc horseshoe horse_shoe maul* trapez* semi* irregular basket* gothic "
        "catenary parabol* triang* half* open offen* spezial* special custom drachen* haube* muil* dzwonow* gruszk* "
        "u_shape* fer_a_cheval tlamov*",
        "egg": "卵形* egg* ovoid* jajow* jajcast* eiprofil* eiform* eiquerschnitt eivorm* vejcit*",
        "rectangle": "矩形* rect* box square prostokat* pravokot* rechteck* kasten* retangul* rettangol* rechthoek* dalot cadre "
        "obdelnik* firkant* rektang*",
        "circle": "円形* circle circ circul* circol* cirkel* cirkul* sirkul* round kolow* okragl* okrog* kreis* rund rond ronde "
        "redondo kruh*",
    },
    codes={"circle": "c cir cr krog pipe", "egg": "e ei", "rectangle": "rec", OTHER: "el ell hs"},
)

STATE = Phrases(
    {
        "abandoned": "abandon* removed removal retired inactive decommission* disused demolished disposed defunct redundant "
        "cut_off stillgelegt aufgehoben aufgegeben verfuellt verfullt verdaemmt verdammt rueckgebaut ruckgebaut "
        "desaffect* depose deposee supprim* vervallen verwijderd nieczynn* zlikwidowan* wylaczon* opuscen* ukinjen* "
        "odstranjen* desativad* inativ* inactiv* obsolet* dismess* nedlagt nedlagd slopad zrusen* nefunkcn*",
        "proposed": "propos* planned planning future in_design under_construction geplant projektiert "
        "planung projet projete projetee en_projet prevu prevue gepland ontwerp projektowan* planowan* nacrtovan* "
        "projektiran* predviden* projetad* planejad* proyect* planificad* progett* planlagt planerad prosjektert navrh*",
        "active": "active activ activo activa actif in_service of_service in_use existing operating operational "
        "in_operation live in_betrieb betrieb "
        "vorhanden bestand bestehend en_service service existant existante in_gebruik gebruik bestaand czynn* "
        "istniejac* obstojec* aktivn* v_uporabi ativo ativa existente en_servicio servicio operativ* esercizio i_drift "
        "drift i_brug i_bruk aktiv",
    },
    codes={
        "abandoned": "abd ab aban abn abnd rem rmv ret ina",
        "proposed": "prop pro prp pln proj design designed",
        "active": "act ex built as_built constructed commissioned completed current",
    },
    opposites={"active": "abandoned", "abandoned": "active"},
    alike=("abandoned", "proposed", "active"),
)

SYSTEM = Phrases(
    {
        "combined": "combined combination misch* unitaire unitari* gemengd* ogolnosplaw* mesan* misto mista mixto "
        "faelles* fælles* felles* kombinerad jednotn* sekaviemari",
        "foul": "sanitar* sanitaire foul wastewater waste_water sewage schmutz* eaux_usees vuilwater* bytow* fekaln* "
        "esgoto residual* fecal* nera nere spildevand* spillvann spillvatten splask* jatevesi",
        "storm": "storm* surface_water rainwater rain_water regen* pluvial* hemelwater* deszczow* opadow* meteor* "
        "padavinsk* bianca bianche regnvand* overvann dagvatten destov* hulevesi",
    },
    codes={
        "combined": "comb com cmb c mw km un gem",
        "foul": "san sew f fw ww eu dwa ks",
        "storm": "stm st rw ep hwa rwa kr kd drain drainage",
    },
)

MATERIAL = Phrases(
    {
        OTHER: "corrugat* corregat* cmp csp",
        "fibre_cement": "asbest* azbest* fibre_cement fiber_cement fibrocement* fibrociment* faserzement amiant* eternit "
        "transite ac az fz acp",
        "plastic": "pvc* upvc pcv pcw pe pe80 pe100 pehd* hdpe* mdpe pead pp abs grp frp gfk gup prv poly* polie* polip* "
        "plast* kunststof*",
        "clay": "clay vitrif* vit vitc vc vcp vct stoneware steinzeug stz gres kamionk* kamenin* keramik* ceramic* "
        "earthenware",
        "concrete": "concret* conc con rcp rc beton* stahlbeton zelbet* hormigon calcestruzzo betong",
        "metal": "iron ductile steel di dip ci guss* ggg stahl fonte acier zeliw* stal jeklo duktil* ferro acero ghisa "
        "gietijzer",
        "brick": "brick* brk brck br masonry mauerwerk klinker brique maconn* cegl* opeka ladrillo tijolo metselwerk",
    },
)
# fmt: on

PHRASES = {
    ("pipes", "kind"): PIPE_KIND,
    ("pipes", "section"): SECTION,
    ("pipes", "state"): STATE,
    ("pipes", "system"): SYSTEM,
    ("pipes", "material"): MATERIAL,
    ("manholes", "kind"): NODE_KIND,
}
