"""The words that column names are made of. A name only suggests a meaning: the values must bear it out.

A word may stand under several ideas, as "dn" does for a size and for downstream.
"""

from __future__ import annotations

from collections import defaultdict

from ..reading.words import plain

# fmt: off
_IDEAS = {
    # Which end of a pipe. The first two go with the flow; the other two may follow the drawing, or the manhole's view.
    "up": "up us ups upst upstr upstrm upstream upper high hi u oben ob amont amo am montante mont mon monte arriba "
    "gora gorna gorny zgoraj zg boven opst opstr opstroms opstroems oppstroms uppstroms horni",
    "down": "down dn ds dwn dns dnst dnstr dnstrm dwnstr downstr downstream lower low lo d unten un aval ava av jusante "
    "jus valle abajo dol dolna dolny spodaj sp beneden dw nedst nedstr nedstroms nedstroems dolni",
    "start": "from fr frm fm start st begin beg first in inlet entry 1 a von anfang anf zulauf debut deb depart inicio "
    "initial inicial ini iniz inizio desde de od pocz poczatek poczatkowa zac zacetek zacetni van fra fran vtok wlot",
    "end": "to end last out outlet exit 2 b bis nach ende ablauf fin arrivee fim terminal final fine hasta do konc koniec koncowa "
    "kon konec koncni eind einde naar tot til till slut iztok wylot",
    # Levels
    "invert": "invert inverts inv invt invrt ie il flowline fl bottom bot btm sohle sohl sohlen so sh radier rad fe fil "
    "fildeau solera batea fundo fondo scorrimento dno dna bob bund bundloeb bundloebs botn bunn bk vattengang vg geratriz",
    "level": "elevation elevations elev ele elv el e level lvl lev lv z rl alt altitude altitud hoehe hohe hoogte niveau "
    "nivel nv cote cota quota kota kote rzedna rz hojd hoyde hoejde haed niva vyska peil nap aod ahd",
    "ground": "ground grnd gnd gl rim lid cover cl sl ctm ctj surface surf terrain terr tn top deckel dh gelaende gelande gok "
    "tampon sol terreno tapa tampa rasante chiusino teren terenu terena pokrov pokrova wlaz wlazu maaiveld mv putdeksel "
    "deksel daeksel dk lock mark poklop frame",
    "water": "crown obvert obv soffit scheitel hgl egl water wasser wsp na flood backflow overflow weir sump",
    "depth": "depth dep dpth dp tiefe profondeur prof prf profundidad profundidade profondita glebokosc globina diepte "
    "dybde djup hloubka",
    "offset": "offset",
    # Sizes
    "size": "diameter diam dia diamtr diametre diametro diamet size sz dn bore dimension dim calibre durchmesser nennweite "
    "nw srednica sred premer prumer d",
    "height": "height hgt ht heigh h rise hoehe hohe hauteur haut altura altezza wysokosc visina hoogte hojd hoyde hoejde geom",
    "width": "width wid wdth w span breite largeur larg ancho largura larghezza szerokosc sirina breedte bredde bredd",
    "inner": "inner inside internal int clear innen interieur interieure interior interno wewn notranji indv",
    "outer": "outer outside external ext od aussen exterieur exterieure exterior externo zewn zunanji udv",
    "length": "length len lgth lngth leng laenge lange longueur longitud lunghezza comprimento compr extensao dlugosc dl "
    "dolzina lengte laengde lengde langd delka",
    "slope": "slope slp grade grad gradient gefaelle gefalle neigung pente pendiente pendenza declividade decl spadek "
    "padec naklon helling verhang fald fall lutning sklon",
    "manning": "manning mannings mann n nvalue",
    "rough": "roughness rough rugosidade rugosidad rugosite rauheit",
    # Names and classes
    "node": "node nod nd manhole chamber mh structure struct junction pit schacht sch knoten noeud regard pozo nodo pv pozzetto "
    "studnia wezel jasek put knoop knude brunn kum sachta",
    "id": "id ident identifier identifiant no nr num number numero nummer numer name nom nombre nome nazwa naam navn code "
    "cod codigo kod key ref label tag oznaka oznaczenie bezeichnung asset facility unit",
    "machine": "objectid object fid gid oid ogc globalid global guid uuid rowid",
    "kind": "type typ tip tipo kind category cat subtype function funktion art rodzaj vrsta soort nature use usage "
    "feature mode regime ecoulement",
    "section": "shape shp xsection xsect crosssection tvaersnit profilart profilform querschnitt forme forma vorm ksztalt "
    "przekroj oblika prerez secao seccion sezione tvar",
    "profile": "section sect profile profil",
    "state": "status stat state lifecycle lifecycl life etat statut estado stato situacao stan stanje stav toestand",
    "system": "system sys network reseau red rede rete effluent eflnt content contents medium stelsel entwaesserung",
    "material": "material materials mat matl materia materiau materiaal materiale materiaux werkstoff",
    "people": "population pop people persons inhabitants einwohner habitants habitantes abitanti inwoners mieszkancy "
    "prebivalci",
    # Columns of yes and no
    "abandoned": "abandoned abandon aband removed retired inactive",
    "proposed": "proposed planned",
    "active": "active inservice",
    "pressure": "force forcemain pressure pressurized pressurised pumped rising",
    # Units
    "mm": "mm", "cm": "cm", "m": "m metres meters", "in": "in inch inches", "ft": "ft feet",
    "percent": "pct pc perc percent percentage prozent procent",
    "permille": "pm permil permille promil promille promile",
    "ratio": "ratio",
    # What a column is about when it is not the pipe as it lies there today
    "other": "date dat year yr jahr annee ano rok leto jaar time x y xcoord ycoord coord easting northing lat lon latitude "
    "longitude cost price flow q velocity vel capacity area count angle rotation street road address accuracy acc "
    "source method score rating condition owner sheet map zone basin district drawing thickness wall trench easement "
    "foring host casing encased lining liner lined prelined rehab repair clean cctv inspection insp survey work maint old previous "
    "min max minimum maximum future test joint wo order septic meter flowmeter monitor customer roots renewal dewatering "
    "rock bedrock basement floor frost km chainage station "
    "prev legacy was remark remarks comment comments note notes drop symbol",
    # Words that say nothing, known so that run-together names can be split
    "": "pipe pipes main sewer line link conduit reach stream nominal nom value val of the san ss sw ww gis calc asb "
    "asbuilt design serv service rohr haltung kanal leitung cana canalisation troncon tubo tubería rura cev buis "
    "leiding ledning lob flag is co wn rp",
}
# fmt: on


def _by_word() -> dict[str, frozenset[str]]:
    ideas = defaultdict(set)
    for idea, words in _IDEAS.items():
        for word in words.split():
            ideas[plain(word)].add(idea)
    return {word: frozenset(found - {""}) for word, found in ideas.items()}


IDEAS_OF = _by_word()
