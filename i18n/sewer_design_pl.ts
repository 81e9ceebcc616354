<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine translation. -->
<TS version="2.1" language="pl_PL">
 <context>
  <name>SewerDesign</name>
  <message>
   <location filename="../core/basics/dependencies.py" />
   <source>Sewer Design needs the Python package {name}. On Windows, install python3-{name} with the OSGeo4W installer; on Debian or Ubuntu, run 'sudo apt install python3-{name}'; on macOS, run 'pip install {name}' with the Python of QGIS. Then restart QGIS.</source>
   <translation>Sewer Design wymaga pakietu Pythona {name}. W systemie Windows zainstaluj python3-{name} instalatorem OSGeo4W; w Debianie lub Ubuntu uruchom 'sudo apt install python3-{name}'; w macOS uruchom 'pip install {name}' w Pythonie programu QGIS. Następnie uruchom QGIS ponownie.</translation>
  </message>
  <message>
   <location filename="../core/basics/files.py" />
   <source>{file} cannot be read: {reason}.</source>
   <translation>Nie można odczytać pliku {file}: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/basics/files.py" />
   <source>{file} is larger than the limit of {limit:g} MB.</source>
   <translation>Plik {file} przekracza limit {limit:g} MB.</translation>
  </message>
  <message>
   <location filename="../core/basics/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} i jeszcze {count}</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Item</source>
   <translation>Pozycja</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Description</source>
   <translation>Opis</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Material</source>
   <translation>Materiał</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Bore, or height</source>
   <translation>Średnica wewn. lub wysokość</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Depth up to</source>
   <translation>Głębokość do</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Quantity</source>
   <translation>Ilość</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Unit</source>
   <translation>Jednostka</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Price</source>
   <translation>Cena</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Cost</source>
   <translation>Koszt</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Note</source>
   <translation>Uwagi</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Gravity pipe</source>
   <translation>Kanał grawitacyjny</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Pressure pipe</source>
   <translation>Przewód ciśnieniowy</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Vacuum pipe</source>
   <translation>Przewód podciśnieniowy</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Excavation</source>
   <translation>Wykop</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Bedding and surround</source>
   <translation>Podsypka i obsypka</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Backfill</source>
   <translation>Zasypka</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Manhole</source>
   <translation>Studnia</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Pumping station</source>
   <translation>Pompownia</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Depth of pumping stations</source>
   <translation>Głębokość pompowni</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Pump on a shared main</source>
   <translation>Pompa na wspólnym rurociągu tłocznym</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Vacuum station</source>
   <translation>Stacja próżniowa</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Valve pit</source>
   <translation>Studnia zaworowa</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Air valve</source>
   <translation>Zawór na- i odpowietrzający</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Drain</source>
   <translation>Odwodnienie</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Energy over the years that count</source>
   <translation>Energia w okresie obliczeniowym</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Total</source>
   <translation>Razem</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>{count} lack data and are not priced</source>
   <translation>nie wyceniono z braku danych: {count}</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>illustrative price</source>
   <translation>cena przykładowa</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>each</source>
   <translation>szt.</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>incomplete: some items are not priced</source>
   <translation>suma niepełna: części pozycji nie wyceniono</translation>
  </message>
  <message>
   <location filename="../core/design/designer.py" />
   <source>Design needs ground levels. Set MANHOLE_GROUND to their column in '{layer}', or give a DEM.</source>
   <translation>Projektowanie wymaga rzędnych terenu. Wskaż w MANHOLE_GROUND ich kolumnę w warstwie '{layer}' albo podaj NMT.</translation>
  </message>
  <message>
   <location filename="../core/design/prices.py" />
   <source>Size</source>
   <translation>Rozmiar</translation>
  </message>
  <message>
   <location filename="../core/design/prices.py" />
   <source>Table '{table}', row {row}: it needs an item and a price, no lower than that of a smaller size.</source>
   <translation>Tabela '{table}', wiersz {row}: wymagana jest pozycja i cena, nie niższa niż dla mniejszego rozmiaru.</translation>
  </message>
  <message>
   <location filename="../core/design/prices.py" />
   <source>Table '{table}': there is no item '{item}'. Use: {items}.</source>
   <translation>Tabela '{table}': nie ma pozycji '{item}'. Użyj: {items}.</translation>
  </message>
  <message>
   <location filename="../core/exchange/epanet_export.py" />
   <source>Layer '{layer}' has no pressure pipe with a diameter and an outlet level.</source>
   <translation>Warstwa '{layer}' nie ma przewodu ciśnieniowego z podaną średnicą i rzędną wylotu.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>{file}, line {line}: {problem}</source>
   <translation>{file}, wiersz {line}: {problem}</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>a value is missing.</source>
   <translation>brakuje wartości.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>'{value}' is not one of: {choices}.</source>
   <translation>'{value}' nie jest żadną z wartości: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>'{value}' is not a number.</source>
   <translation>'{value}' nie jest liczbą.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>{file} has no conduits. Is it a SWMM input file?</source>
   <translation>{file} nie zawiera kanałów. Czy to plik wejściowy SWMM?</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>there is no node '{name}'.</source>
   <translation>nie ma węzła '{name}'.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>node '{name}' is given twice.</source>
   <translation>węzeł '{name}' podano dwukrotnie.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>link '{name}' is given twice.</source>
   <translation>połączenie '{name}' podano dwukrotnie.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>conduit '{name}' has no cross-section.</source>
   <translation>kanał '{name}' nie ma przekroju.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>there is no curve '{name}'.</source>
   <translation>nie ma krzywej '{name}'.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_inflows.py" />
   <source>there is no pattern '{name}'.</source>
   <translation>nie ma wzorca '{name}'.</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>the least slope along the line's Z</source>
   <translation>najmniejszy spadek według współrzędnych Z linii</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no upstream invert</source>
   <translation>brak rzędnej dna na początku</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no downstream invert</source>
   <translation>brak rzędnej dna na końcu</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no length</source>
   <translation>brak długości</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>unknown section</source>
   <translation>nieznany przekrój</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no width</source>
   <translation>brak szerokości</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>unusable friction value</source>
   <translation>nieprawidłowy współczynnik oporów</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>unusable number of barrels</source>
   <translation>nieprawidłowa liczba nitek</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>flow raised to the least flow</source>
   <translation>przepływ podniesiony do minimalnego</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>the depth of flow could not be found</source>
   <translation>nie udało się wyznaczyć napełnienia</translation>
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>Building</source>
   <translation>Budynek</translation>
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>Connected to</source>
   <translation>Przyłączony do</translation>
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>People</source>
   <translation>Mieszkańcy</translation>
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>Distance</source>
   <translation>Odległość</translation>
  </message>
  <message>
   <location filename="../core/matching/candidates.py" />
   <source>Layer '{layer}': '{field}' may be in: {columns}. {reason} Set {parameter} to the right column.</source>
   <translation>Warstwa '{layer}': '{field}' może być w: {columns}. {reason} Ustaw {parameter} na właściwą kolumnę.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>It holds words such as: {words}.</source>
   <translation>Zawiera słowa takie jak: {words}.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>The pipes that it would leave out are the only way on for others.</source>
   <translation>Przewody, które zostałyby przez nią pominięte, są jedyną drogą odpływu z innych.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>Its values are not known words for this input.</source>
   <translation>Jej wartości nie są słowami znanymi dla tej danej wejściowej.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>They disagree about some pipes.</source>
   <translation>Dla niektórych przewodów są ze sobą sprzeczne.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>It holds yes and no, and its name says of what.</source>
   <translation>Zawiera wartości yes i no, a jej nazwa mówi, czego dotyczą.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>Its name says so, but its values are not known.</source>
   <translation>Wskazuje na to jej nazwa, ale jej wartości nie są znane.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>Layer '{layer}': its levels seem to be in feet. {reason} Set UNITS to us. If they are metres, say so in the headings of the levels, as in '{column} [m]'.</source>
   <translation>Warstwa '{layer}': jej rzędne wydają się podane w stopach. {reason} Ustaw UNITS na us. Jeśli są w metrach, zaznacz to w nagłówkach rzędnych, np. '{column} [m]'.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>Only then do they give the slopes in '{column}'.</source>
   <translation>Tylko wtedy dają spadki z kolumny '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>The unit of '{column}' is '{unit}'.</source>
   <translation>Jednostką kolumny '{column}' jest '{unit}'.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>The map's unit is the foot.</source>
   <translation>Jednostką mapy jest stopa.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>The manholes would usually be {depth:length} deep.</source>
   <translation>Typowa głębokość studni wynosiłaby {depth:length}.</translation>
  </message>
  <message>
   <location filename="../core/matching/friction.py" />
   <source>More than one column has such a name.</source>
   <translation>Taką nazwę ma więcej niż jedna kolumna.</translation>
  </message>
  <message>
   <location filename="../core/matching/friction.py" />
   <source>More than one column fits.</source>
   <translation>Pasuje więcej niż jedna kolumna.</translation>
  </message>
  <message>
   <location filename="../core/matching/friction.py" />
   <source>Its values are usual for Manning's n.</source>
   <translation>Jej wartości są typowe dla współczynnika Manninga n.</translation>
  </message>
  <message>
   <location filename="../core/matching/ids.py" />
   <source>At {fit:.0%} of the pipes, these are the ids of the manholes at their ends.</source>
   <translation>Dla {fit:.0%} przewodów są to identyfikatory studni na ich końcach.</translation>
  </message>
  <message>
   <location filename="../core/matching/ids.py" />
   <source>At {fit:.0%} of the places where pipes meet, they name the same node.</source>
   <translation>W {fit:.0%} miejsc styku przewodów wskazują ten sam węzeł.</translation>
  </message>
  <message>
   <location filename="../core/matching/ids.py" />
   <source>Its name says so, and its values differ from each other.</source>
   <translation>Wskazuje na to jej nazwa, a jej wartości się nie powtarzają.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>Its name says so.</source>
   <translation>Wskazuje na to jej nazwa.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>The levels of {meets:.0%} of the pipes meet those of a neighbour.</source>
   <translation>Rzędne {meets:.0%} przewodów zgadzają się z rzędnymi sąsiedniego przewodu.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>{falls:.0%} of the pipes fall, and the levels of {meets:.0%} meet those of a neighbour.</source>
   <translation>{falls:.0%} przewodów ma spadek, a rzędne {meets:.0%} zgadzają się z rzędnymi sąsiedniego przewodu.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>More than one pair of columns fits as the inverts.</source>
   <translation>Jako rzędne dna pasuje więcej niż jedna para kolumn.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>Depths and offsets of a pipe's ends are not read: turn them into levels.</source>
   <translation>Zagłębienia i przesunięcia końców przewodu nie są odczytywane: przelicz je na rzędne.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>By their names, most pipes would rise: the two columns may be swapped.</source>
   <translation>Sądząc po nazwach, większość przewodów miałaby przeciwspadek: obie kolumny mogą być zamienione.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>They give a usual slope of {slope:.0%}, so their unit may be another.</source>
   <translation>Dają typowy spadek {slope:.0%}, więc mogą być w innej jednostce.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>Their values do not fall and meet as inverts do.</source>
   <translation>Ich wartości nie maleją i nie łączą się tak jak rzędne dna.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>They may as well be ground levels.</source>
   <translation>Równie dobrze mogą to być rzędne terenu.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>Nothing shows to which end of a pipe it belongs.</source>
   <translation>Nic nie wskazuje, którego końca przewodu dotyczy.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>The column that is read instead is blank.</source>
   <translation>Kolumna odczytywana zamiast niej jest pusta.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>Its values are those of the pipes' inverts.</source>
   <translation>Jej wartości to rzędne dna przewodów.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>It lies under the ground, but may be any level.</source>
   <translation>Leży poniżej terenu, ale może być dowolną rzędną.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>It falls along the pipes, and lies under the ground.</source>
   <translation>Maleje wzdłuż przewodów i leży poniżej terenu.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>There are no inverts to test it against.</source>
   <translation>Brak rzędnych dna, z którymi można ją porównać.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>It lies about {depth:length} above the inverts.</source>
   <translation>Leży około {depth:length} powyżej rzędnych dna.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>It is the ground less the inverts.</source>
   <translation>Jest różnicą rzędnych terenu i dna.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>Its values are too large for depths.</source>
   <translation>Jej wartości są za duże jak na zagłębienia.</translation>
  </message>
  <message>
   <location filename="../core/matching/matcher.py" />
   <source>A load is read only by a usual name.</source>
   <translation>Obciążenie jest odczytywane tylko z kolumny o typowej nazwie.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Its values are standard sizes, and grow downstream.</source>
   <translation>Jej wartości to wymiary znormalizowane, rosnące w dół sieci.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>{columns} may hold the bores.</source>
   <translation>Średnice wewnętrzne mogą być w: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Its values are standard sizes, but nothing else speaks for it.</source>
   <translation>Jej wartości to wymiary znormalizowane, ale nic więcej za nią nie przemawia.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>It holds outside diameters, which would give too high capacities.</source>
   <translation>Zawiera średnice zewnętrzne, które dałyby zbyt duże przepustowości.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>It differs from the column that is read.</source>
   <translation>Różni się od odczytywanej kolumny.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Its values are the sizes of sewers only in {unit}.</source>
   <translation>Jej wartości odpowiadają wymiarom kanałów tylko w jednostce {unit}.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Layer '{layer}': the diameters in '{column}' are mostly about {usual:g}, too odd to be {unit}. Set DIAMETER_UNIT to their unit, UNITS to us, or PIPE_DIAMETER to another column.</source>
   <translation>Warstwa '{layer}': średnice w '{column}' wynoszą przeważnie około {usual:g}, co jest niewiarygodne w jednostce {unit}. Ustaw DIAMETER_UNIT na ich jednostkę, UNITS na us albo PIPE_DIAMETER na inną kolumnę.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Its values do not go with the bores.</source>
   <translation>Jej wartości nie pasują do średnic wewnętrznych.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>It gives the egg-shaped pipes their proportions.</source>
   <translation>Nadaje przewodom jajowym właściwe proporcje.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Nothing shows which size is the width and which the height.</source>
   <translation>Nic nie wskazuje, który wymiar jest szerokością, a który wysokością.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>It is the bore, except in a few pipes.</source>
   <translation>Jest równa średnicy wewnętrznej, z wyjątkiem kilku przewodów.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It agrees with the lines, which are measured instead.</source>
   <translation>Zgadza się z liniami, które są mierzone zamiast niej.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It differs from the lines, which are measured instead.</source>
   <translation>Różni się od linii, które są mierzone zamiast niej.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It gives the lines' lengths in {unit}.</source>
   <translation>Podaje długości linii w jednostce {unit}.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It is {ratio:.2f} times the true length of every line, as if measured on a web map.</source>
   <translation>Wynosi {ratio:.2f} rzeczywistej długości każdej linii, jakby mierzono na mapie internetowej.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It is the fall over the length.</source>
   <translation>Jest ilorazem różnicy rzędnych i długości.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It is not the fall over the length, which is used instead.</source>
   <translation>Nie jest ilorazem różnicy rzędnych i długości, którego użyto zamiast niej.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>'{columns}' may hold slopes, but no levels show its unit. Set SLOPE_UNIT to use it.</source>
   <translation>Spadki mogą być w '{columns}', ale żadne rzędne nie wskazują ich jednostki. Ustaw SLOPE_UNIT, aby ich użyć.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>'{columns}' may hold slopes. Set PIPE_SLOPE_PM and SLOPE_UNIT to use one.</source>
   <translation>Spadki mogą być w '{columns}'. Ustaw PIPE_SLOPE_PM i SLOPE_UNIT, aby użyć jednej z kolumn.</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>picked</source>
   <translation>wybrana</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>sure</source>
   <translation>pewna</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>likely</source>
   <translation>prawdopodobna</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>unsure</source>
   <translation>niepewna</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>not used</source>
   <translation>nieużywana</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>not found</source>
   <translation>nie znaleziono</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Layer</source>
   <translation>Warstwa</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Input</source>
   <translation>Dana wejściowa</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Column</source>
   <translation>Kolumna</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Certainty</source>
   <translation>Pewność</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Reason</source>
   <translation>Uzasadnienie</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Other candidates</source>
   <translation>Inne możliwe kolumny</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Sample values</source>
   <translation>Przykładowe wartości</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>No column has a name or values that fit.</source>
   <translation>Żadna kolumna nie ma pasującej nazwy ani wartości.</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>as in the heading</source>
   <translation>jak w nagłówku</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Columns of '{layer}': {columns}.</source>
   <translation>Kolumny warstwy '{layer}': {columns}.</translation>
  </message>
  <message>
   <location filename="../core/network/build.py" />
   <source>Nodes</source>
   <translation>Węzły</translation>
  </message>
  <message>
   <location filename="../core/network/build.py" />
   <source>Layer '{layer}' has no pipes.</source>
   <translation>Warstwa '{layer}' nie zawiera przewodów.</translation>
  </message>
  <message>
   <location filename="../core/network/build.py" />
   <source>Layer '{layer}': no column was found for {fields}. Set {parameters} under the advanced parameters, or use 'Layers and columns' in the panel.</source>
   <translation>Warstwa '{layer}': nie znaleziono kolumny dla {fields}. Ustaw {parameters} w parametrach zaawansowanych albo użyj przycisku 'Warstwy i kolumny' w panelu.</translation>
  </message>
  <message>
   <location filename="../core/network/model.py" />
   <source>Layer '{layer}' has no manhole '{name}'.</source>
   <translation>Warstwa '{layer}' nie zawiera studni '{name}'.</translation>
  </message>
  <message>
   <location filename="../core/network/outcome.py" />
   <source>{count} lack a usable value in {columns}</source>
   <translation>bez poprawnej wartości w {columns}: {count}</translation>
  </message>
  <message>
   <location filename="../core/network/paths.py" />
   <source>No pipe leaves manhole '{name}'.</source>
   <translation>Ze studni '{name}' nie wychodzi żaden przewód.</translation>
  </message>
  <message>
   <location filename="../core/network/paths.py" />
   <source>No pipes join manholes '{start}' and '{end}'.</source>
   <translation>Studni '{start}' i '{end}' nie łączą żadne przewody.</translation>
  </message>
  <message>
   <location filename="../core/network/use.py" />
   <source>abandoned</source>
   <translation>nieczynny</translation>
  </message>
  <message>
   <location filename="../core/network/use.py" />
   <source>proposed</source>
   <translation>projektowany</translation>
  </message>
  <message>
   <location filename="../core/network/use.py" />
   <source>of another system</source>
   <translation>z innego systemu</translation>
  </message>
  <message>
   <location filename="../core/present/comparison.py" />
   <source>Station or pipe</source>
   <translation>Stacja lub przewód</translation>
  </message>
  <message>
   <location filename="../core/present/comparison.py" />
   <source>Field</source>
   <translation>Pole</translation>
  </message>
  <message>
   <location filename="../core/present/comparison.py" />
   <source>What is compared</source>
   <translation>Wielkość</translation>
  </message>
  <message>
   <location filename="../core/present/comparison.py" />
   <source>Largest over smallest</source>
   <translation>Stosunek największej wartości do najmniejszej</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>System from the stop level</source>
   <translation>Układ od poziomu wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>System from the start level</source>
   <translation>Układ od poziomu załączenia</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>Design point</source>
   <translation>Punkt oblicz.</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>Duty at stop</source>
   <translation>Praca przy wył.</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>Duty at start</source>
   <translation>Praca przy zał.</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>With others running</source>
   <translation>Praca równoległa</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>too slow</source>
   <translation>za wolno</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>sound</source>
   <translation>poprawny</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>fails another check</source>
   <translation>inne uchybienie</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>flat or rising</source>
   <translation>poziomy lub z przeciwspadkiem</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>not checked</source>
   <translation>niesprawdzony</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>pressure or vacuum</source>
   <translation>ciśn. lub podciśn.</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Chainage</source>
   <translation>Odległość</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Ground</source>
   <translation>Rz. terenu</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Invert</source>
   <translation>Rz. dna</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Depth</source>
   <translation>Zagłębienie</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Diameter</source>
   <translation>Średnica</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Slope</source>
   <translation>Spadek</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Design flow</source>
   <translation>Przepływ oblicz.</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Velocity</source>
   <translation>Prędkość</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Water level</source>
   <translation>Poziom ścieków</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Grade line</source>
   <translation>Linia ciśnień</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Long profile, sheet {number} of {count}</source>
   <translation>Profil podłużny, arkusz {number} z {count}</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Main</source>
   <translation>Rur. tłoczny</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Groundwater</source>
   <translation>Woda grunt.</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Inlet</source>
   <translation>Wlot</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Alarm</source>
   <translation>Alarm</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Start</source>
   <translation>Załączenie</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Stop</source>
   <translation>Wyłączenie</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Floor</source>
   <translation>Dno</translation>
  </message>
  <message>
   <location filename="../core/present/filled_copy.py" />
   <source>Layer '{layer}': the unusable values of '{column}' are kept in '{kept}'.</source>
   <translation>Warstwa '{layer}': nieużyteczne wartości z '{column}' zachowano w '{kept}'.</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Verdict, or capacity without loads</source>
   <translation>Ocena lub, bez obciążeń, przepustowość</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Verdict</source>
   <translation>Ocena</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Capacity</source>
   <translation>Przepustowość</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Full-bore velocity</source>
   <translation>Prędkość przy całkowitym napełnieniu</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Depth of manholes</source>
   <translation>Głębokość studni</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>under {limit:g} {unit}</source>
   <translation>poniżej {limit:g} {unit}</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>{limit:g} {unit} and over</source>
   <translation>{limit:g} {unit} i więcej</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Without loads, a map of the results shows capacity. For full-bore velocity, slope or depth, run 'Apply the result styles' and set STYLE, or use 'Map style' in the panel.</source>
   <translation>Bez obciążeń mapa wyników pokazuje przepustowość. Aby zobaczyć prędkość przy całkowitym napełnieniu, spadek lub głębokość, uruchom 'Zastosuj style wyników' i ustaw STYLE albo użyj przycisku 'Styl mapy' w panelu.</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>judged by its worst stretch</source>
   <translation>oceniony według najgorszego odcinka</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>Pipes: {pipes} ({length:length}). Stations: {stations}. People: {people:people}. Outlets: {outlets}, with a mean flow of {flow:flow}.</source>
   <translation>Przewody: {pipes} ({length:length}). Pompownie: {stations}. Mieszkańcy: {people:people}. Wyloty: {outlets}, o przepływie średnim {flow:flow}.</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>Pipes by status: {counts}.</source>
   <translation>Przewody według stanu: {counts}.</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>Pipes left out: {counts}.</source>
   <translation>Pominięte przewody: {counts}.</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>Stations by status: {counts}.</source>
   <translation>Pompownie według stanu: {counts}.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>'{first}' and '{second}' are unknown, so this pipe is not checked. Its flow passes on. Fill them in.</source>
   <translation>Wartości '{first}' i '{second}' są nieznane, więc ten przewód nie jest sprawdzany. Jego przepływ jest przekazywany dalej. Uzupełnij je.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>'{first}' and '{second}' are 0, far from the levels around them, and are taken as unknown. Fill in the true levels.</source>
   <translation>Wartości '{first}' i '{second}' wynoszą 0, daleko od sąsiednich rzędnych, więc przyjęto je jako nieznane. Wpisz prawdziwe rzędne.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>'{first}' and '{second}' hold {value}, which stands for unknown and is taken as such.</source>
   <translation>'{first}' i '{second}' zawierają {value}, co oznacza wartość nieznaną i tak zostało przyjęte.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>Errors: {error}. Warnings: {warning}. Notes: {note}.</source>
   <translation>Błędy: {error}. Ostrzeżenia: {warning}. Uwagi: {note}.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>Manhole {node} has several outlets, taken to carry: {shares}. Fill in 'split' to say otherwise.</source>
   <translation>Studnia {node} ma kilka odpływów; przyjęto, że prowadzą: {shares}. Uzupełnij 'split', aby podać inny podział.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>Manhole '{node}' is not in the manhole layer. These pipes are connected by position: {pipes}.</source>
   <translation>Studni '{node}' nie ma w warstwie studni. Te przewody połączono według położenia: {pipes}.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>Pipes {pipes} meet here, and name manholes that are not in the manhole layer: '{node}'.</source>
   <translation>Przewody {pipes} łączą się tutaj i wskazują studnie, których nie ma w warstwie studni: '{node}'.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>This pipe is not checked, and its flow passes on.</source>
   <translation>Ten przewód nie jest sprawdzany, a jego przepływ jest przekazywany dalej.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_table.py" />
   <source>({count} more like it)</source>
   <translation>(podobnych jeszcze: {count})</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Air flushing from here</source>
   <translation>Płukanie sprężonym powietrzem z tego miejsca</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Flush flow</source>
   <translation>Przepływ płuczący</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Flush pressure</source>
   <translation>Ciśnienie płukania</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Air tank needed</source>
   <translation>Wymagany zbiornik powietrza</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Compressor's free air</source>
   <translation>Wydajność sprężarki na ssaniu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Tank: {tank}.</source>
   <translation>Zbiornik: {tank}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>No tank in the generic table is large enough.</source>
   <translation>Żaden zbiornik z tabeli przykładowej nie jest dość duży.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>One flush clears {cleared:length} of the {route:length} to the outlet ({share:percent}).</source>
   <translation>Jedno płukanie oczyszcza {cleared:length} z {route:length} do wylotu ({share:percent}).</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Loads and flows</source>
   <translation>Obciążenia i przepływy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Mean flow: people, point inflows and infiltration</source>
   <translation>Przepływ średni: mieszkańcy, dopływy skupione i infiltracja</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Loads that are pumped here arrive at the pumps' rate. The peak is worked out from the rest.</source>
   <translation>Ścieki tłoczone do tego miejsca dopływają z wydajnością pomp. Przepływ maksymalny wyznacza się z pozostałych obciążeń.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Domestic peak</source>
   <translation>Maksymalny przepływ ścieków bytowych</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Dry-weather peak flow</source>
   <translation>Maks. przepływ pogody bezdeszczowej</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Reynolds number</source>
   <translation>Liczba Reynoldsa</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>laminar</source>
   <translation>przepływ laminarny</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Friction factor ({law})</source>
   <translation>Współczynnik oporów liniowych ({law})</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Friction loss</source>
   <translation>Straty liniowe</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Local losses</source>
   <translation>Straty miejscowe</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Flow in each barrel</source>
   <translation>Przepływ w każdej nitce</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Σζ is the rule's default, since no fittings are given.</source>
   <translation>Σζ przyjęto domyślnie z reguł, ponieważ nie podano kształtek ani armatury.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Fittings: {fittings}.</source>
   <translation>Kształtki i armatura: {fittings}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Flow: the rate of the one pump above</source>
   <translation>Przepływ: wydajność jedynej pompy powyżej</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Mean share of the time that a pump runs</source>
   <translation>Średni udział czasu pracy pompy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Mean rate of a running pump</source>
   <translation>Średnia wydajność pracującej pompy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Pumps running, of {count:.0f}</source>
   <translation>Pompy pracujące, spośród {count:.0f}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Shared flow ({method})</source>
   <translation>Przepływ we wspólnym rurociągu ({method})</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Flow, within its bounds</source>
   <translation>Przepływ po uwzględnieniu ograniczeń</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Barrels</source>
   <translation>Nitki</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Pipe</source>
   <translation>Przewód</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>{count} more pipes lose {loss:length}.</source>
   <translation>Straty w pozostałych przewodach ({count}) wynoszą {loss:length}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Valve pit {name}</source>
   <translation>Studnia zaworowa {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Manhole {name}</source>
   <translation>Studnia {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Upstream: {count} pipes, {length:length}, {people:people} people.</source>
   <translation>Powyżej – liczba przewodów: {count}, długość: {length:length}, liczba mieszkańców: {people:people}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Depth to the lowest invert</source>
   <translation>Zagłębienie najniższego dna</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Pipes in</source>
   <translation>Przewody dopływowe</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Pipes out</source>
   <translation>Przewody odpływowe</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Route to the vacuum station</source>
   <translation>Trasa do stacji próżniowej</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/model.py" />
   <source>at least {limit}</source>
   <translation>co najmniej {limit}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/model.py" />
   <source>at most {limit}</source>
   <translation>co najwyżej {limit}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/model.py" />
   <source>✓ The checks pass, but read the warnings below.</source>
   <translation>✓ Warunki są spełnione, ale przeczytaj poniższe ostrzeżenia.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Pump</source>
   <translation>Pompa</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Two equal pumps alternate, one of them a full standby.</source>
   <translation>Dwie jednakowe pompy pracują naprzemiennie; jedna stanowi pełną rezerwę.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>The bore of {bore:diameter} needs pumps with a grinder.</source>
   <translation>Średnica wewnętrzna {bore:diameter} wymaga pomp z rozdrabniaczem.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Installed: {model}.</source>
   <translation>Zainstalowana: {model}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Suggested: {model}.</source>
   <translation>Proponowana: {model}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>This curve is generic, not a maker's. Check a real pump before you order.</source>
   <translation>Ta charakterystyka jest przykładowa, nie pochodzi od producenta. Przed zamówieniem sprawdź rzeczywistą pompę.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty flow at the stop level</source>
   <translation>Wydajność w punkcie pracy przy poziomie wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty head at the stop level</source>
   <translation>Wysokość podnoszenia w punkcie pracy przy poziomie wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty flow at the start level</source>
   <translation>Wydajność w punkcie pracy przy poziomie załączenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty flow with others running</source>
   <translation>Wydajność przy pracy równoległej</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty head with others running</source>
   <translation>Wysokość podnoszenia przy pracy równoległej</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Running with it: {names}.</source>
   <translation>Równolegle z nią pracują: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Velocity at that flow</source>
   <translation>Prędkość przy tym przepływie</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Volume needed with this pump</source>
   <translation>Pojemność wymagana dla tej pompy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>fits</source>
   <translation>pasuje</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>too little flow</source>
   <translation>za mała wydajność</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>too little head</source>
   <translation>za mała wysokość podnoszenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>off its curve</source>
   <translation>poza charakterystyką</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>too fast</source>
   <translation>za szybko</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>no grinder</source>
   <translation>brak rozdrabniacza</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Operation</source>
   <translation>Eksploatacja</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Inflow that starts the pumps most often</source>
   <translation>Dopływ, przy którym pompy załączają się najczęściej</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Most starts per hour</source>
   <translation>Maks. liczba załączeń na godzinę</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Run time per day</source>
   <translation>Dobowy czas pracy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Power</source>
   <translation>Moc</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Power, at an assumed efficiency</source>
   <translation>Moc przy założonej sprawności</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Energy per year</source>
   <translation>Roczne zużycie energii</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Mean sewage flow</source>
   <translation>Średni przepływ ścieków</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Retention in the well</source>
   <translation>Czas zatrzymania w zbiorniku</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Retention in the main</source>
   <translation>Czas zatrzymania w rurociągu tłocznym</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Retention in the main: each pipe's volume over its mean flow, summed</source>
   <translation>Czas zatrzymania w rurociągu tłocznym: suma ilorazów objętości i średniego przepływu każdego przewodu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Surge in pipe {name}</source>
   <translation>Uderzenie hydrauliczne w przewodzie {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Wave speed</source>
   <translation>Prędkość fali ciśnienia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Surge head at a sudden stop</source>
   <translation>Wysokość uderzenia hydraulicznego przy nagłym zatrzymaniu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Highest pressure</source>
   <translation>Najwyższe ciśnienie</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>The pipe's class is unknown, so this is not checked. Fill in 'pn' or 'sdr'.</source>
   <translation>Klasa ciśnienia przewodu jest nieznana, więc tego warunku nie sprawdzono. Uzupełnij 'pn' lub 'sdr'.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Shaft</source>
   <translation>Korpus</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Height from floor to ground</source>
   <translation>Wysokość od dna do terenu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>In rings: {rings} = {height:length}.</source>
   <translation>Z kręgów: {rings} = {height:length}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Flotation is not checked, since 'gw_level' is blank.</source>
   <translation>Stateczności na wypór nie sprawdzono, ponieważ pole 'gw_level' jest puste.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>The groundwater is below the shaft.</source>
   <translation>Zwierciadło wody gruntowej leży poniżej korpusu.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Weight of the empty shaft</source>
   <translation>Ciężar pustego korpusu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Uplift</source>
   <translation>Wypór</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Weight over uplift</source>
   <translation>Stosunek ciężaru do wyporu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✓ The pipe passes every check.</source>
   <translation>✓ Przewód spełnia wszystkie warunki.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>? The pipe lacks data.</source>
   <translation>? Brakuje danych przewodu.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>? The pipe is flat or rises.</source>
   <translation>? Przewód jest poziomy lub ma przeciwspadek.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>? No flow reaches the pipe.</source>
   <translation>? Do przewodu nie dopływają ścieki.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The design flow is above the pipe's capacity.</source>
   <translation>✗ Przepływ obliczeniowy przekracza przepustowość przewodu.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The flow is too slow to keep the pipe clean.</source>
   <translation>✗ Prędkość jest za mała do samooczyszczania przewodu.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The pipe runs too full.</source>
   <translation>✗ Napełnienie przewodu jest za duże.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The flow is too fast.</source>
   <translation>✗ Prędkość jest za duża.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The wall shear is too low.</source>
   <translation>✗ Naprężenie styczne jest za małe.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Pipe {name}</source>
   <translation>Przewód {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>? The pipe is left out.</source>
   <translation>? Przewód jest pominięty.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>From {up} to {down}: {length:length}, bore {bore:diameter}.</source>
   <translation>Od {up} do {down}: {length:length}, średnica wewnętrzna {bore:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>{count:count} barrels share the flow. Areas and capacities are their sum.</source>
   <translation>Liczba nitek dzielących przepływ: {count:count}. Pola przekroju i przepustowości są ich sumą.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Pressure main</source>
   <translation>Rurociąg tłoczny</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Grade line downstream</source>
   <translation>Rzędna linii ciśnień na końcu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Grade line upstream</source>
   <translation>Rzędna linii ciśnień na początku</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Highest working pressure</source>
   <translation>Najwyższe ciśnienie robocze</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Uniform flow</source>
   <translation>Ruch jednostajny</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Velocity when full</source>
   <translation>Prędkość przy całkowitym napełnieniu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Capacity when full</source>
   <translation>Przepustowość przy całkowitym napełnieniu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Fill at dry-weather peak, solved so that A · v = Q</source>
   <translation>Napełnienie przy maks. przepływie pogody bezdeszczowej, z warunku A · v = Q</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Wall shear</source>
   <translation>Naprężenie styczne</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Fill at design flow</source>
   <translation>Napełnienie przy przepływie obliczeniowym</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Velocity at design flow</source>
   <translation>Prędkość przy przepływie obliczeniowym</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Why it is red, and what would cure it</source>
   <translation>Dlaczego jest czerwony i jak temu zaradzić</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>It runs at {velocity:velocity}, below the least velocity of {limit:velocity}.</source>
   <translation>Prędkość wynosi {velocity:velocity}, poniżej prędkości minimalnej {limit:velocity}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>A bore of at most {bore:diameter} would cure it.</source>
   <translation>Warunek spełniłaby średnica wewnętrzna najwyżej {bore:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>A flow of {flow:flow} would cure it.</source>
   <translation>Warunek spełniłby przepływ {flow:flow}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>A slope of {slope:slope} would cure it: {fall:length} more fall.</source>
   <translation>Warunek spełniłby spadek {slope:slope}: różnica rzędnych większa o {fall:length}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>A bore of {bore:diameter} would cure it.</source>
   <translation>Warunek spełniłaby średnica wewnętrzna {bore:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Otherwise it needs regular flushing.</source>
   <translation>W przeciwnym razie przewód wymaga regularnego płukania.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/profile.py" />
   <source>Profile from {start} to {end}</source>
   <translation>Profil od {start} do {end}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/profile.py" />
   <source>Only the first {count} pipes are shown here. The Long profile algorithm draws them all.</source>
   <translation>Pokazano tu tylko początkowe przewody ({count}). Algorytm „Profil podłużny” rysuje wszystkie.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Hydraulic calculation</source>
   <translation>Obliczenia hydrauliczne</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Layers: {layers}.</source>
   <translation>Warstwy: {layers}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Flow is steady and uniform, without backwater or storm runoff. To check a step, put its values in SI base units.</source>
   <translation>Przyjęto ruch ustalony i jednostajny, bez cofki i bez wód opadowych. Aby sprawdzić krok obliczeń, podstaw wartości w jednostkach podstawowych SI.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that give no people of their own are assumed to have {count:g} for each km.</source>
   <translation>Dla przewodów bez własnej liczby mieszkańców przyjęto ich liczbę na każdy km: {count:g}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Loads at the stations</source>
   <translation>Obciążenia pompowni</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Station</source>
   <translation>Pompownia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Mean flow</source>
   <translation>Przepływ średni</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Point inflow</source>
   <translation>Dopływ skupiony</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Infiltration</source>
   <translation>Infiltracja</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pumped in</source>
   <translation>Dopływ tłoczony</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Design inflow</source>
   <translation>Dopływ obliczeniowy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pump rate</source>
   <translation>Wydajność pompy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pump head</source>
   <translation>Wysokość podnoszenia pompy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Rules</source>
   <translation>Reguły</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>From the preset '{preset}', with any changes. † marks a customary value that was not checked against a standard.</source>
   <translation>Według zestawu reguł '{preset}', z ewentualnymi zmianami. † oznacza wartość zwyczajową, której nie sprawdzono z normą.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes</source>
   <translation>Przewody</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Gravity pipes</source>
   <translation>Kanały grawitacyjne</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pressure pipes</source>
   <translation>Przewody ciśnieniowe</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Vacuum pipes</source>
   <translation>Przewody podciśnieniowe</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Lifts</source>
   <translation>Wzniosy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>From</source>
   <translation>Od</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>To</source>
   <translation>Do</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Status</source>
   <translation>Stan</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>P: people upstream. Q dry: dry-weather peak. Q d: design flow. Q f: capacity. h/d: fill at the design flow. v: the velocity that is checked. hf, hl, hs: losses by friction, fittings and lifts. hv: vacuum loss to the station. z: grade line. p: highest working pressure.</source>
   <translation>P: mieszkańcy narastająco. Q dry: maks. przepływ pogody bezdeszczowej. Q d: przepływ obliczeniowy. Q f: przepustowość. h/d: napełnienie przy przepływie obliczeniowym. v: sprawdzana prędkość. hf, hl, hs: straty liniowe, miejscowe i na wzniosach. hv: strata podciśnienia do stacji. z: rzędna linii ciśnień. p: najwyższe ciśnienie robocze.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Worked example: {title}</source>
   <translation>Przykład obliczeniowy: {title}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Conclusion</source>
   <translation>Wnioski</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are too slow, and need flushing: {names}.</source>
   <translation>Przewody o za małej prędkości, wymagające płukania: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are surcharged: {names}.</source>
   <translation>Przewody przeciążone: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that run too full: {names}.</source>
   <translation>Przewody o za dużym napełnieniu: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are too fast: {names}.</source>
   <translation>Przewody o za dużej prędkości: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes with too little shear: {names}.</source>
   <translation>Przewody o za małym naprężeniu stycznym: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are flat or rise: {names}.</source>
   <translation>Przewody poziome lub z przeciwspadkiem: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that could not be checked: {names}.</source>
   <translation>Przewody, których nie udało się sprawdzić: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Stations that fail a check or lack data: {names}.</source>
   <translation>Pompownie niespełniające warunków lub z brakami danych: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Stations whose mains need flushing or aeration: {names}.</source>
   <translation>Pompownie, których rurociągi tłoczne wymagają płukania lub napowietrzania: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are left out as abandoned, proposed or of another system: {names}.</source>
   <translation>Przewody pominięte jako nieczynne, projektowane lub z innego systemu: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>✓ Every pipe and station passes every check.</source>
   <translation>✓ Wszystkie przewody i pompownie spełniają wszystkie warunki.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>✗ Not everything passes.</source>
   <translation>✗ Nie wszystkie warunki są spełnione.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Problems</source>
   <translation>Problemy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Severity</source>
   <translation>Waga</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Feature</source>
   <translation>Obiekt</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Message</source>
   <translation>Komunikat</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Vacuum station {name}</source>
   <translation>Stacja próżniowa {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Pumping station {name}</source>
   <translation>Pompownia {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>✓ The station passes every check.</source>
   <translation>✓ Obiekt spełnia wszystkie warunki.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>? The station lacks data.</source>
   <translation>? Brakuje danych obiektu.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>✗ The station fails a check.</source>
   <translation>✗ Obiekt nie spełnia co najmniej jednego warunku.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Where the main has several barrels, velocities and volumes use one bore of their joint area.</source>
   <translation>Gdy rurociąg tłoczny ma kilka nitek, prędkości i objętości liczone są dla jednej średnicy o ich łącznym polu przekroju.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Flow that cleans the station's own main</source>
   <translation>Przepływ zapewniający samooczyszczanie własnego rurociągu pompowni</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Rate that the rules ask for</source>
   <translation>Wydajność wymagana przez reguły</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The inflow governs.</source>
   <translation>Decyduje dopływ.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The least pump rate governs.</source>
   <translation>Decyduje minimalna wydajność pompy.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The least velocity in the main governs.</source>
   <translation>Decyduje prędkość minimalna w rurociągu tłocznym.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The rate is given.</source>
   <translation>Wydajność jest zadana.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The rate is the installed pump's duty flow at the stop level.</source>
   <translation>Wydajność odpowiada punktowi pracy zainstalowanej pompy przy poziomie wyłączenia.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Widest bore that this rate cleans</source>
   <translation>Największa średnica wewnętrzna z samooczyszczaniem przy tej wydajności</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Wet well</source>
   <translation>Zbiornik czerpalny</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Plan area</source>
   <translation>Powierzchnia w rzucie</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Volume needed</source>
   <translation>Wymagana pojemność</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Emergency volume</source>
   <translation>Pojemność awaryjna</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Start level</source>
   <translation>Poziom załączenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Stop level</source>
   <translation>Poziom wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Floor level</source>
   <translation>Rzędna dna zbiornika</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Alarm level</source>
   <translation>Poziom alarmowy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Distance from start to stop</source>
   <translation>Różnica poziomów załączenia i wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Useful volume</source>
   <translation>Pojemność czynna</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Smallest well that fits</source>
   <translation>Najmniejszy wystarczający zbiornik</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Riser</source>
   <translation>Pion tłoczny</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Main {name}</source>
   <translation>Rurociąg tłoczny {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Outlet level</source>
   <translation>Rzędna wylotu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Summit in pipe {name}, to which the losses count</source>
   <translation>Punkt szczytowy przewodu {name}, do którego liczy się straty</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Static head</source>
   <translation>Geometryczna wysokość podnoszenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Friction, summed</source>
   <translation>Suma strat liniowych</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Local losses, summed</source>
   <translation>Suma strat miejscowych</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Head from the start level</source>
   <translation>Wysokość podnoszenia od poziomu załączenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Mean head</source>
   <translation>Średnia wysokość podnoszenia</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum main, by {method}</source>
   <translation>Przewód podciśnieniowy, metoda: {method}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Two-phase multiplier (Lockhart-Martinelli)</source>
   <translation>Mnożnik przepływu dwufazowego (Lockhart-Martinelli)</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Loss in lifts</source>
   <translation>Straty na wzniosach</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum loss to the station</source>
   <translation>Strata podciśnienia do stacji</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Valves expected to be open</source>
   <translation>Oczekiwana liczba otwartych zaworów</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Open valves, of {count:.0f}</source>
   <translation>Zawory otwarte, spośród {count:.0f}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>The open valves govern.</source>
   <translation>Decydują otwarte zawory.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>The largest valve governs.</source>
   <translation>Decyduje największy zawór.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Outside diameter by the method</source>
   <translation>Średnica zewnętrzna według metody</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Valve rate</source>
   <translation>Wydajność zaworu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Emptying time</source>
   <translation>Czas opróżniania</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Valve openings</source>
   <translation>Częstość otwarć zaworu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Loss in lifts, summed</source>
   <translation>Suma strat na wzniosach</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum needed</source>
   <translation>Wymagane podciśnienie</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum needed to start</source>
   <translation>Podciśnienie wymagane do rozruchu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Highest point of the main, for self-priming</source>
   <translation>Najwyższy punkt przewodu, ze względu na samozalewanie</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>The main should also lie below the lowest basement fixture.</source>
   <translation>Przewód powinien też leżeć poniżej najniższego przyboru w piwnicy.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Hardest start: from pit {name}</source>
   <translation>Najtrudniejszy rozruch: od studni zaworowej {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Critical route: from pit {name}</source>
   <translation>Trasa krytyczna: od studni zaworowej {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Pumps and tanks, by {method}</source>
   <translation>Pompy i zbiorniki, metoda: {method}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Design inflow: the pits' own peaks, summed</source>
   <translation>Dopływ obliczeniowy: suma dopływów maksymalnych do studni zaworowych</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Sewage pump rate</source>
   <translation>Wydajność pompy ściekowej</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Volume of the mains</source>
   <translation>Objętość przewodów</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum pump rate</source>
   <translation>Wydajność pompy próżniowej</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Reserve tank</source>
   <translation>Zbiornik rezerwowy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Air flow in the mains</source>
   <translation>Przepływ powietrza w przewodach</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Factor for a longest line of {length:length}</source>
   <translation>Współczynnik dla najdłuższego ciągu o długości {length:length}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Least inflow</source>
   <translation>Dopływ minimalny</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Collecting tank</source>
   <translation>Zbiornik podciśnieniowy</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Gas volume, with the reserve tank</source>
   <translation>Objętość gazu, ze zbiornikiem rezerwowym</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Evacuation time</source>
   <translation>Czas wytworzenia podciśnienia</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>part of a ring with no shut valve</source>
   <translation>część pierścienia bez zamkniętej zasuwy</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>ends at a closed pipe</source>
   <translation>kończy się na zamkniętym przewodzie</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>no grade line: data are missing downstream</source>
   <translation>brak linii ciśnień: brakuje danych poniżej</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>no level, so a summit may be missed</source>
   <translation>brak rzędnej, więc punkt szczytowy mógł zostać pominięty</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>drains empty behind a summit</source>
   <translation>opróżnia się za punktem szczytowym</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>over its pressure class</source>
   <translation>przekroczona klasa ciśnienia</translation>
  </message>
  <message>
   <location filename="../core/reading/column_file.py" />
   <source>{file} is not a file of column choices. {detail}</source>
   <translation>{file} nie jest plikiem wyboru kolumn. {detail}</translation>
  </message>
  <message>
   <location filename="../core/reading/column_file.py" />
   <source>{file} holds no column choices.</source>
   <translation>Plik {file} nie zawiera wyboru kolumn.</translation>
  </message>
  <message>
   <location filename="../core/reading/column_file.py" />
   <source>{file}: '{word}' is not known here. Use: {choices}.</source>
   <translation>{file}: słowo '{word}' nie jest tu znane. Użyj: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>It is switched off.</source>
   <translation>Jest wyłączona.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>It was picked.</source>
   <translation>Została wybrana.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Its name is a usual one for this input.</source>
   <translation>Jej nazwa jest typowa dla tej danej wejściowej.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>It has the input's own name.</source>
   <translation>Ma taką samą nazwę jak dana wejściowa.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}': column '{column}' may hold any of: {fields}. Pick it with one of: {parameters}.</source>
   <translation>Warstwa '{layer}': kolumna '{column}' może zawierać dowolne z pól: {fields}. Wskaż ją jednym z parametrów: {parameters}.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}': more than one column may hold '{field}': {columns}. Set {parameter} to the right one.</source>
   <translation>Warstwa '{layer}': więcej niż jedna kolumna może zawierać '{field}': {columns}. Wskaż właściwą w {parameter}.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>There is no parameter {parameter}.</source>
   <translation>Nie ma parametru {parameter}.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}' has no column '{column}'. Set {parameter} to one of: {columns}.</source>
   <translation>Warstwa '{layer}' nie ma kolumny '{column}'. Ustaw {parameter} na jedną z kolumn: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}': '{column}' is a result of an earlier run. Set {parameter} to an input column.</source>
   <translation>Warstwa '{layer}': '{column}' jest wynikiem wcześniejszych obliczeń. Wskaż w {parameter} kolumnę z danymi wejściowymi.</translation>
  </message>
  <message>
   <location filename="../core/reading/layer.py" />
   <source>Layer '{layer}' has {count} features; the limit is {limit}. Work on one catchment at a time.</source>
   <translation>Liczba obiektów w warstwie '{layer}' wynosi {count}, a limit to {limit}. Opracowuj każdą zlewnię osobno.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}', row {row}: more cells than headings. Check its separators and decimal commas.</source>
   <translation>Tabela '{table}', wiersz {row}: więcej komórek niż nagłówków. Sprawdź separatory i przecinki dziesiętne.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}' has no rows.</source>
   <translation>Tabela '{table}' nie ma wierszy.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}' needs one column named '{field}'. It has: {columns}.</source>
   <translation>Tabela '{table}' musi mieć jedną kolumnę o nazwie '{field}'. Zawiera: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}', row {row}, column '{column}': '{value}' is not a usable value, or can be read in two ways.</source>
   <translation>Tabela '{table}', wiersz {row}, kolumna '{column}': wartość '{value}' jest nieprawidłowa albo można ją odczytać na dwa sposoby.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}': the unit '{unit}' of '{field}' is not known. Use {usual}.</source>
   <translation>Tabela '{table}': jednostka '{unit}' pola '{field}' jest nieznana. Użyj {usual}.</translation>
  </message>
  <message>
   <location filename="../core/reading/plane.py" />
   <source>Layer '{layer}' seems to be in degrees, but its CRS does not say so. Assign it the right CRS.</source>
   <translation>Warstwa '{layer}' wydaje się mieć współrzędne w stopniach, ale jej układ współrzędnych na to nie wskazuje. Przypisz jej właściwy układ.</translation>
  </message>
  <message>
   <location filename="../core/reading/point_table.py" />
   <source>Table '{table}' has no rows under headings such as id, x, y and ground. In a workbook, pick the right sheet.</source>
   <translation>Tabela '{table}' nie ma wierszy pod nagłówkami takimi jak id, x, y i ground. W skoroszycie wybierz właściwy arkusz.</translation>
  </message>
  <message>
   <location filename="../core/reading/point_table.py" />
   <source>Table '{table}' has two columns named '{column}'.</source>
   <translation>Tabela '{table}' ma dwie kolumny o nazwie '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/reading/point_table.py" />
   <source>Layer '{layer}': more than one column may hold its coordinates: {columns}. Name them x and y.</source>
   <translation>Warstwa '{layer}': więcej niż jedna kolumna może zawierać jej współrzędne: {columns}. Nazwij je x i y.</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>no diameter</source>
   <translation>brak średnicy</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>unknown kind</source>
   <translation>nieznany rodzaj</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>unreadable 'closed'</source>
   <translation>nieczytelna wartość 'closed'</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>part of a cycle</source>
   <translation>część obiegu zamkniętego</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>duplicate</source>
   <translation>duplikat</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>both ends at one node</source>
   <translation>oba końce w jednym węźle</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>unknown flow from a station upstream</source>
   <translation>nieznany dopływ z pompowni położonej wyżej</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>closed</source>
   <translation>zamknięty</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>a load upstream could not be read</source>
   <translation>nie udało się odczytać obciążenia powyżej</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from the line's Z</source>
   <translation>rzędna dna ze współrzędnej Z linii</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from the manhole</source>
   <translation>rzędna dna ze studni</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from the next pipe</source>
   <translation>rzędna dna z sąsiedniego przewodu</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from the slope</source>
   <translation>rzędna dna ze spadku</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from a manhole on the line</source>
   <translation>rzędna dna ze studni leżącej na linii</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert interpolated</source>
   <translation>rzędna dna interpolowana</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>friction by material</source>
   <translation>opory według materiału</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>calculated as a 2:3 egg of its height</source>
   <translation>obliczony jako przekrój jajowy 2:3 o tej samej wysokości</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>{file} cannot be written: {reason}</source>
   <translation>Nie można zapisać pliku {file}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>it came out incomplete. The disk may be full.</source>
   <translation>zapis jest niekompletny. Dysk może być pełny.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>it is a folder or a device.</source>
   <translation>to folder lub urządzenie.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>it is read-only.</source>
   <translation>jest tylko do odczytu.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>it may be in use. Remove its layer from the project, close it in other programs, and try again.</source>
   <translation>może być w użyciu. Usuń jego warstwę z projektu, zamknij go w innych programach i spróbuj ponownie.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>The folder of {file} does not exist.</source>
   <translation>Folder pliku {file} nie istnieje.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>These earlier files could not be put back: {files}.</source>
   <translation>Nie udało się przywrócić tych wcześniejszych plików: {files}.</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Pipe id</source>
   <translation>Identyfikator przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Kind of pipe</source>
   <translation>Rodzaj przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Upstream manhole</source>
   <translation>Studnia górna</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Downstream manhole</source>
   <translation>Studnia dolna</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Upstream invert</source>
   <translation>Rzędna dna na początku</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Downstream invert</source>
   <translation>Rzędna dna na końcu</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Length</source>
   <translation>Długość</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Cross-section</source>
   <translation>Przekrój</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Width of a rectangle</source>
   <translation>Szerokość przekroju prostokątnego</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Height, where the bore's column holds the width</source>
   <translation>Wysokość, gdy kolumna średnicy zawiera szerokość</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Number of barrels</source>
   <translation>Liczba nitek</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>In use, abandoned or proposed</source>
   <translation>Czynny, nieczynny lub projektowany</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Foul, combined or storm</source>
   <translation>Kanalizacja sanitarna, ogólnospławna lub deszczowa</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Outside diameter over wall (SDR)</source>
   <translation>Stosunek średnicy zewnętrznej do grubości ścianki (SDR)</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Pressure class (PN)</source>
   <translation>Klasa ciśnienia (PN)</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Manning's n</source>
   <translation>Współczynnik Manninga n</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Wall roughness</source>
   <translation>Chropowatość ścianki</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Hazen-Williams C of a main</source>
   <translation>Współczynnik Hazena-Williamsa C rurociągu tłocznego</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Sum of local loss coefficients</source>
   <translation>Suma współczynników strat miejscowych</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Named fittings</source>
   <translation>Wykaz kształtek i armatury</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>People along the pipe</source>
   <translation>Mieszkańcy wzdłuż przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Share of the manhole's outflow</source>
   <translation>Udział w odpływie ze studni</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Closed</source>
   <translation>Zamknięty</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Number of vacuum lifts</source>
   <translation>Liczba wzniosów</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Height of one lift</source>
   <translation>Wysokość jednego wzniosu</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Repairs made</source>
   <translation>Wykonane naprawy</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Manhole id</source>
   <translation>Identyfikator studni</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Kind of manhole</source>
   <translation>Rodzaj studni</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Ground level</source>
   <translation>Rzędna terenu</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Invert level</source>
   <translation>Rzędna dna</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Depth to the invert</source>
   <translation>Zagłębienie dna</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Dwellings</source>
   <translation>Mieszkania</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Discharge units</source>
   <translation>Odpływy jednostkowe (DU)</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Fixtures by type</source>
   <translation>Przybory sanitarne według typu</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Area that infiltrates</source>
   <translation>Powierzchnia infiltracji</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Point inflow (peak)</source>
   <translation>Dopływ skupiony (maksymalny)</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Given pump rate</source>
   <translation>Zadana wydajność pompy</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Installed pump</source>
   <translation>Zainstalowana pompa</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Runs in the joint pump check</source>
   <translation>Pracuje przy sprawdzaniu pracy równoległej</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Wet well diameter</source>
   <translation>Średnica zbiornika czerpalnego</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Shortest pump cycle</source>
   <translation>Najkrótszy cykl pracy pompy</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Inlet level</source>
   <translation>Rzędna wlotu</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Given stop level</source>
   <translation>Zadany poziom wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Groundwater level</source>
   <translation>Rzędna wody gruntowej</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Grade line at the outlet</source>
   <translation>Rzędna linii ciśnień na wylocie</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Riser length</source>
   <translation>Długość pionu tłocznego</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Riser bore</source>
   <translation>Średnica wewnętrzna pionu tłocznego</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Riser roughness</source>
   <translation>Chropowatość pionu tłocznego</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Riser loss coefficients</source>
   <translation>Współczynniki strat pionu tłocznego</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Valve pit volume</source>
   <translation>Pojemność studni zaworowej</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Vacuum valve rate</source>
   <translation>Wydajność zaworu podciśnieniowego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds '{value}', which is not a number. It is taken as unknown: correct it.</source>
   <translation>'{column}' zawiera '{value}', co nie jest liczbą. Wartość przyjęto jako nieznaną: popraw ją.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds '{value}', whose comma or point may mark decimals or thousands. It is taken as unknown: write it plainly.</source>
   <translation>'{column}' zawiera '{value}', gdzie przecinek lub kropka może oddzielać część dziesiętną albo tysiące. Wartość przyjęto jako nieznaną: zapisz ją jednoznacznie.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds {value}, outside the possible {low:g} to {high:g}. It is taken as unknown: check the value and its unit.</source>
   <translation>'{column}' zawiera {value}, poza możliwym zakresem od {low:g} do {high:g}. Wartość przyjęto jako nieznaną: sprawdź ją i jej jednostkę.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds '{value}', which is not understood. Use: {choices}.</source>
   <translation>'{column}' zawiera nierozpoznaną wartość '{value}'. Użyj: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The diameters in '{column}' are mostly about {usual:g}, too odd to be {unit}. Check DIAMETER_UNIT.</source>
   <translation>Średnice w '{column}' wynoszą przeważnie około {usual:g}, co jest niewiarygodne w jednostce {unit}. Sprawdź DIAMETER_UNIT.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds '{value}', for which there is no method, so this pipe has no hydraulics. Its flow passes on.</source>
   <translation>'{column}' zawiera wartość '{value}', dla której nie ma metody, więc ten przewód nie ma obliczeń hydraulicznych. Jego przepływ jest przekazywany dalej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe is {width:diameter} wide and {height:diameter} high, and its shape is unknown, so it has no hydraulics. Fill in 'section'.</source>
   <translation>Przewód ma szerokość {width:diameter} i wysokość {height:diameter}, a jego kształt jest nieznany, więc nie ma obliczeń hydraulicznych. Uzupełnij 'section'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count} of {total} pipes rise, by the levels in {columns}. The two inverts, or the two node ids, are most likely swapped: check PIPE_INVERT_UP and PIPE_INVERT_DN.</source>
   <translation>Przewody z przeciwspadkiem według rzędnych w {columns}: {count} z {total}. Najpewniej zamieniono obie rzędne dna albo oba identyfikatory węzłów: sprawdź PIPE_INVERT_UP i PIPE_INVERT_DN.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The usual slope would be {slope:slope}, by the levels in {columns}, so these are taken as unknown. Check the columns, their unit and the CRS.</source>
   <translation>Według rzędnych w {columns} typowy spadek wynosiłby {slope:slope}, więc przyjęto je jako nieznane. Sprawdź kolumny, ich jednostkę i układ współrzędnych.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The manholes would usually be {depth:length} deep, by '{column}' and {columns}, so the ground is taken as unknown. Check that these are levels, in one unit and datum.</source>
   <translation>Według '{column}' i {columns} typowa głębokość studni wynosiłaby {depth:length}, więc rzędne terenu przyjęto jako nieznane. Sprawdź, czy są to rzędne w jednej jednostce i jednym układzie wysokości.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Only {count} of {total} gravity pipes can be calculated: {lacks}. Each pipe's note says what it lacks. Run Match columns to see whether other columns hold these.</source>
   <translation>Kanały grawitacyjne, które można obliczyć: tylko {count} z {total}; {lacks}. Uwaga przy każdym przewodzie podaje, czego mu brakuje. Uruchom 'Dopasuj kolumny', aby sprawdzić, czy te dane są w innych kolumnach.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is blank or zero, so this pipe has no hydraulics. Its flow passes on. Fill it in.</source>
   <translation>Wartość '{column}' jest pusta lub zerowa, więc ten przewód nie ma obliczeń hydraulicznych. Jego przepływ jest przekazywany dalej. Uzupełnij ją.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is unknown, so this pipe is not checked. Its flow passes on. Fill it in.</source>
   <translation>Wartość '{column}' jest nieznana, więc przewód nie jest sprawdzany. Jego przepływ jest przekazywany dalej. Uzupełnij ją.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A rectangle needs 'width'. Fill it in.</source>
   <translation>Przekrój prostokątny wymaga wartości 'width'. Uzupełnij ją.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe has no length, or both its ends are at one node. Delete it, or lower the snapping tolerance.</source>
   <translation>Przewód nie ma długości albo oba jego końce leżą w jednym węźle. Usuń go albo zmniejsz tolerancję przyciągania.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This is a second copy of pipe {other} and is left out. Delete it, or give both a 'split' if they are twin pipes.</source>
   <translation>To druga kopia przewodu {other}, więc została pominięta. Usuń ją albo podaj 'split' dla obu, jeśli są to przewody równoległe.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This manhole has a load but no pipe, so the load is in no result. Connect it, or raise the snapping tolerance.</source>
   <translation>Ta studnia ma obciążenie, ale nie ma przewodu, więc obciążenia nie ujęto w żadnym wyniku. Podłącz ją albo zwiększ tolerancję przyciągania.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>These pipes flow in a circle: {pipes}. Their load passes on, but they are not calculated. Correct a direction or close one.</source>
   <translation>Te przewody tworzą obieg zamknięty: {pipes}. Ich obciążenie jest przekazywane dalej, ale nie są obliczane. Popraw kierunek albo zamknij jeden z nich.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>These pipes form a ring with no shut valve, or a fork, so their flows are unknown: {pipes}. Set 'closed' on the one whose valve is shut.</source>
   <translation>Te przewody tworzą pierścień bez zamkniętej zasuwy lub rozwidlenie, więc ich przepływy są nieznane: {pipes}. Ustaw 'closed' dla przewodu z zamkniętą zasuwą.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The only way on from here is a closed pipe, so the flow goes no further. Open it, or draw another.</source>
   <translation>Jedyną drogą dalej jest zamknięty przewód, więc ścieki nie płyną dalej. Otwórz go lub narysuj inny.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The line's Z shows a hill or a dip within this pipe, so its lifts are not laid out. Put a node there, or fill in 'lifts'.</source>
   <translation>Współrzędna Z linii wskazuje wzniesienie lub obniżenie w obrębie tego przewodu, więc jego wzniosy nie są rozmieszczane. Wstaw tam węzeł lub uzupełnij 'lifts'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A load on a pressure main has no pump, so it adds nothing to the pumped flow. Give it a pump and a pipe of its own.</source>
   <translation>Obciążenie na rurociągu tłocznym nie ma pompy, więc nie zwiększa tłoczonego przepływu. Dodaj dla niego pompę i osobny przewód.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No manhole or pipe that can take this load is within {reach:length}, so its {people:people} people are left out.</source>
   <translation>W promieniu {reach:length} nie ma studni ani przewodu, który mógłby przyjąć to obciążenie, więc je pominięto (liczba mieszkańców: {people:people}).</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' cannot be read, so the new load is not added to it. Correct it and assign the loads again.</source>
   <translation>Nie można odczytać '{column}', więc nowe obciążenie nie zostało dodane. Popraw wartość i przypisz obciążenia ponownie.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The line measures {drawn:length}, which no such pipe does, so its length is taken as unknown. Remove its stray vertex, or fill in 'length'.</source>
   <translation>Linia mierzy {drawn:length}, co dla takiego przewodu jest nierealne, więc jego długość przyjęto jako nieznaną. Usuń błędny wierzchołek albo uzupełnij 'length'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The station has no outgoing pipe, so it has no head. Draw its force main.</source>
   <translation>Z pompowni nie wychodzi żaden przewód, więc nie ma ona wysokości podnoszenia. Narysuj jej rurociąg tłoczny.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The station's inlet level is unknown, so it has no levels. Fill in 'inlet_lvl' or the incoming pipe's invert.</source>
   <translation>Rzędna wlotu do pompowni jest nieznana, więc nie wyznaczono poziomów. Uzupełnij 'inlet_lvl' albo rzędną dna przewodu dopływowego.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The tank's stop level is unknown, so the sewage pumps have no head. Fill in 'stop_lvl'.</source>
   <translation>Poziom wyłączenia w zbiorniku jest nieznany, więc nie wyznaczono wysokości podnoszenia pomp ściekowych. Uzupełnij 'stop_lvl'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The head is unknown, because a pipe on the way to the outlet lacks data. See the problems of those pipes.</source>
   <translation>Wysokość podnoszenia jest nieznana, ponieważ brakuje danych przewodu na drodze do wylotu. Zobacz problemy tych przewodów.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pump rate, {rate:flow}, is below the inflow, {inflow:flow}. Choose a larger pump.</source>
   <translation>Wydajność pompy, {rate:flow}, jest mniejsza od dopływu, {inflow:flow}. Dobierz większą pompę.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The stop level, {stop:level}, is not below the start level, {start:level}. Lower 'stop_lvl'.</source>
   <translation>Poziom wyłączenia, {stop:level}, nie leży poniżej poziomu załączenia, {start:level}. Obniż 'stop_lvl'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The curve of pump {model} does not meet the system curve, so the station is sized without it. Choose another pump.</source>
   <translation>Charakterystyka pompy {model} nie przecina charakterystyki układu, więc pompownię zwymiarowano bez niej. Dobierz inną pompę.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The duty points of the pumps running together did not converge, so none are given. Check the pump curves.</source>
   <translation>Obliczenia punktów pracy pomp pracujących równolegle nie osiągnęły zbieżności, więc punktów nie podano. Sprawdź charakterystyki pomp.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>With others running, this pump gives {flow:flow}; its inflow is {inflow:flow}. Choose a pump with more head, or a wider main.</source>
   <translation>Przy pracy równoległej ta pompa daje {flow:flow}, a dopływ wynosi {inflow:flow}. Dobierz pompę o większej wysokości podnoszenia albo rurociąg o większej średnicy.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>With others running, the head is above the curve of pump {model}, so no joint duty points are given. Choose a pump with more head.</source>
   <translation>Przy pracy równoległej wymagana wysokość podnoszenia leży powyżej charakterystyki pompy {model}, więc nie podano punktów pracy równoległej. Dobierz pompę o większej wysokości podnoszenia.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The working pressure, {pressure:pressure}, is above the pipe's class, {rating:pressure}. Choose a stronger pipe.</source>
   <translation>Ciśnienie robocze, {pressure:pressure}, przekracza klasę ciśnienia przewodu, {rating:pressure}. Dobierz rurę wyższej klasy.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>There is no ground level here: the DEM has a gap, or no known level is near. Fill in 'ground'.</source>
   <translation>Brak tu rzędnej terenu: NMT ma lukę albo w pobliżu nie ma znanej rzędnej. Uzupełnij 'ground'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A manhole of this pipe has no ground level, so its inverts cannot be designed.</source>
   <translation>Jedna ze studni tego przewodu nie ma rzędnej terenu, więc nie można zaprojektować jego rzędnych dna.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The cover is {cover:length}, less than cover_min, {limit:length}. The given levels leave no room.</source>
   <translation>Przykrycie wynosi {cover:length}, mniej niż cover_min, {limit:length}. Zadane rzędne nie pozwalają na większe.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The depth is {depth:length}, more than depth_max, {limit:length}. Add manholes, or leave 'kind' blank so that a station or a force main can be placed.</source>
   <translation>Zagłębienie wynosi {depth:length}, więcej niż depth_max, {limit:length}. Dodaj studnie albo pozostaw 'kind' puste, aby można było wstawić pompownię lub rurociąg tłoczny.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The slope is {slope:slope}, less than the least slope, {limit:slope}. The given levels leave no room.</source>
   <translation>Spadek wynosi {slope:slope}, mniej niż spadek minimalny, {limit:slope}. Zadane rzędne nie pozwalają na większy.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The bore, {bore:diameter}, is less than the {upstream:diameter} that comes in.</source>
   <translation>Średnica wewnętrzna, {bore:diameter}, jest mniejsza niż średnica przewodu dopływowego, {upstream:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe starts {step:length} above one that comes in. Lower it, or allow a station here.</source>
   <translation>Przewód zaczyna się {step:length} powyżej przewodu dopływowego. Obniż go albo dopuść tu pompownię.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe arrives at {level:level}, below the manhole's given level, {limit:level}. Allow a station upstream.</source>
   <translation>Przewód dochodzi na rzędnej {level:level}, poniżej zadanej rzędnej studni, {limit:level}. Dopuść pompownię powyżej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No bore and slope avoid the status {status} here. Check the given values and the series of diameters.</source>
   <translation>Żadna średnica ani spadek nie pozwala tu uniknąć stanu {status}. Sprawdź zadane wartości i typoszereg średnic.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This vacuum line ends at no vacuum station. Set 'kind' to vacuum_station at its end.</source>
   <translation>Ten przewód podciśnieniowy nie kończy się w stacji próżniowej. Ustaw na jego końcu 'kind' na vacuum_station.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'lifts' is blank, and there are no levels to lay them out from. Fill in 'lifts', or the ground levels.</source>
   <translation>Pole 'lifts' jest puste i brak rzędnych, z których można by rozmieścić wzniosy. Uzupełnij 'lifts' albo rzędne terenu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pit has no 'invert', its liquid level, so the vacuum it needs is unknown. Fill it in.</source>
   <translation>Studnia zaworowa nie ma wartości 'invert', czyli poziomu ścieków, więc wymagane podciśnienie jest nieznane. Uzupełnij ją.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The vacuum needed is unknown: the station has no pits, or a pit or a pipe lacks data.</source>
   <translation>Wymagane podciśnienie jest nieznane: stacja nie ma studni zaworowych albo brakuje danych studni lub przewodu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pit {pit} needs {needed:length} of vacuum, and {available:length} is available. Use fewer lifts, wider pipes or a nearer station.</source>
   <translation>Studnia zaworowa {pit} wymaga podciśnienia {needed:length}, a dostępne jest {available:length}. Zastosuj mniej wzniosów, większe średnice albo bliższą stację.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Starting up needs {needed:length} of vacuum, and {available:length} is available. Use fewer or lower lifts.</source>
   <translation>Rozruch wymaga podciśnienia {needed:length}, a dostępne jest {available:length}. Zmniejsz liczbę lub wysokość wzniosów.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The valve's {rate:flow} cannot keep up with the pit's inflow of {inflow:flow}. Raise 'valve_flow', or divide the load.</source>
   <translation>Wydajność zaworu, {rate:flow}, nie wystarcza przy dopływie do studni {inflow:flow}. Zwiększ 'valve_flow' albo rozdziel obciążenie.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The flow, {flow:flow}, is above the greatest for this size, {limit:flow}. Choose a wider pipe.</source>
   <translation>Przepływ, {flow:flow}, przekracza maksymalny dla tej średnicy, {limit:flow}. Dobierz większą średnicę.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds {value}, which stands for unknown and is taken as such.</source>
   <translation>'{column}' zawiera {value}, co oznacza wartość nieznaną i tak zostało przyjęte.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is 0, far from the levels around it, and is taken as unknown. Fill in the true level.</source>
   <translation>'{column}' wynosi 0, co znacznie odbiega od sąsiednich rzędnych, więc wartość przyjęto jako nieznaną. Wpisz rzeczywistą rzędną.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds {value:g}, far from the values around it, and is taken as unknown. Fill in the true value.</source>
   <translation>'{column}' zawiera wartość {value:g}, daleką od sąsiednich, więc przyjęto ją jako nieznaną. Wpisz prawdziwą wartość.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{field}' may be in {columns}, but is not read from there. {reason} Set {parameter} to use it.</source>
   <translation>'{field}' może być w {columns}, ale nie jest stamtąd odczytywane. {reason} Ustaw {parameter}, aby użyć tych danych.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds words that are not understood: {words}. These pipes are calculated as if it were blank. Use: {choices}.</source>
   <translation>'{column}' zawiera nierozpoznane słowa: {words}. Te przewody są obliczane tak, jakby pole było puste. Użyj: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The shapes in '{column}' are codes. The commonest, '{value}', is taken as round. Check that, or write circle, egg or rectangle.</source>
   <translation>Kształty w '{column}' są kodami. Najczęstszy, '{value}', przyjęto jako kołowy. Sprawdź to albo wpisz circle, egg lub rectangle.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count} egg-shaped pipes are not two thirds as wide as they are high. Each is calculated as the 2:3 egg of its height, so a wider one carries more than is shown.</source>
   <translation>Przewody jajowe o szerokości innej niż dwie trzecie wysokości: {count}. Każdy jest obliczany jako przekrój jajowy 2:3 o tej samej wysokości, więc szerszy ma przepustowość większą od podanej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' seems to hold outside diameters, and is taken as the bore. Capacities are then too high: give the bores.</source>
   <translation>'{column}' wydaje się zawierać średnice zewnętrzne, a przyjęto je jako wewnętrzne. Przepustowości są wtedy zawyżone: podaj średnice wewnętrzne.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No levels show the unit of the slopes in '{column}'. They are taken as per mille: set SLOPE_UNIT to say which it is.</source>
   <translation>Żadne rzędne nie wskazują jednostki spadków w '{column}'. Przyjęto promile: ustaw SLOPE_UNIT, aby podać jednostkę.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The slopes in '{column}' are taken as {unit}, but the levels show them to be {tested}. Check SLOPE_UNIT.</source>
   <translation>Dla spadków w '{column}' przyjęto jednostkę {unit}, ale rzędne wskazują na {tested}. Sprawdź SLOPE_UNIT.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{columns} may hold the pipes' slopes, and is not used. Set PIPE_SLOPE_PM and SLOPE_UNIT to use it.</source>
   <translation>Spadki przewodów mogą być w {columns}, ale nie są używane. Ustaw PIPE_SLOPE_PM i SLOPE_UNIT, aby ich użyć.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The levels are taken as {unit}, but may not be. {reason} If so, every slope is wrong: set UNITS to {system}.</source>
   <translation>Dla rzędnych przyjęto jednostkę {unit}, ale może być inna. {reason} Jeśli tak, wszystkie spadki są błędne: ustaw UNITS na {system}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The usual slope is {slope:slope}, which is very steep. Check the unit of the levels in '{column}'.</source>
   <translation>Typowy spadek wynosi {slope:slope}, czyli jest bardzo duży. Sprawdź jednostkę rzędnych w '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{columns} are taken as the inverts. Neither their names nor their values show that they are not ground levels: check that.</source>
   <translation>{columns} przyjęto jako rzędne dna. Ani nazwy, ani wartości nie wykluczają, że są to rzędne terenu: sprawdź to.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Neither a column nor the name of layer '{layer}' says what its features are, so they are taken as gravity pipes or plain nodes. Give it a column 'kind', or a name such as 'force mains' or 'pumping stations'.</source>
   <translation>Ani kolumna, ani nazwa warstwy '{layer}' nie wskazuje, czym są jej obiekty, więc przyjęto je jako kanały grawitacyjne lub zwykłe węzły. Dodaj kolumnę 'kind' albo nadaj warstwie nazwę taką jak 'force mains' lub 'pumping stations'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>By '{column}', {storm} pipes are storm drains and {foul} carry sewage. All are calculated as sewers. Set SEWER_SYSTEM to foul to leave the storm drains out.</source>
   <translation>Według '{column}' liczba kanałów deszczowych to {storm}, a prowadzących ścieki {foul}. Wszystkie są obliczane jako kanały ściekowe. Ustaw SEWER_SYSTEM na foul, aby pominąć kanały deszczowe.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>SEWER_SYSTEM is {system}, but no column says which system a pipe belongs to, so all are calculated. Set PIPE_SYSTEM.</source>
   <translation>SEWER_SYSTEM ma wartość {system}, ale żadna kolumna nie podaje, do którego systemu należy przewód, więc obliczane są wszystkie. Ustaw PIPE_SYSTEM.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Proposed pipes carry no flow: {count}, by '{column}'. Set INCLUDE_PROPOSED to yes to calculate them.</source>
   <translation>Przewody projektowane nie prowadzą przepływu: {count}, według '{column}'. Ustaw INCLUDE_PROPOSED na yes, aby je obliczyć.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The only way on from here is a pipe that is abandoned, proposed or of another system, so the flow goes no further.</source>
   <translation>Jedyną drogą odpływu jest tu przewód nieczynny, projektowany lub z innego systemu, więc przepływ nie idzie dalej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count} gravity pipes take the general friction value, since their material is blank or not known: {words}.</source>
   <translation>Kanały grawitacyjne, dla których przyjęto ogólny współczynnik oporów: {count}. Ich materiał jest niepodany lub nieznany: {words}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>More than one column may hold '{field}': {columns}. None is used. Set {parameter} to the right one.</source>
   <translation>Więcej niż jedna kolumna może zawierać '{field}': {columns}. Nie użyto żadnej. Wskaż właściwą w {parameter}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{named}' in the name of column '{column}' is not a known unit. The values are taken as {unit}.</source>
   <translation>'{named}' w nazwie kolumny '{column}' nie jest znaną jednostką. Przyjęto jednostkę {unit}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The layer has no CRS. Its coordinates are taken as {unit}. Assign the right CRS if they are not.</source>
   <translation>Warstwa nie ma układu współrzędnych. Przyjęto, że jednostką współrzędnych jest {unit}. Jeśli tak nie jest, przypisz właściwy układ.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The coordinates lie outside the area of {crs}. They are taken as plane coordinates in {unit}. Check the CRS.</source>
   <translation>Współrzędne leżą poza obszarem układu {crs}. Przyjęto je jako współrzędne płaskie w jednostce {unit}. Sprawdź układ współrzędnych.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The layer has no CRS, and is taken to have that of the other layer.</source>
   <translation>Warstwa nie ma układu współrzędnych, więc przyjęto układ drugiej warstwy.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The file is not Unicode, so its code page is a guess. If accents look wrong, save it as UTF-8.</source>
   <translation>Plik nie jest zapisany w Unicode, więc jego stronę kodową odgadnięto. Jeśli znaki diakrytyczne są błędne, zapisz go w UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Only some of the layer's features are used, so any flow from the others is missing.</source>
   <translation>Użyto tylko części obiektów warstwy, więc brakuje ewentualnego dopływu z pozostałych.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The feature has no geometry. Only its ids can connect it.</source>
   <translation>Obiekt nie ma geometrii. Można go połączyć tylko przez identyfikatory.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The parts of this feature do not join up. Only their overall course, or the first point, is used. Check it.</source>
   <translation>Części tego obiektu nie łączą się ze sobą. Użyto tylko ich ogólnego przebiegu albo pierwszego punktu. Sprawdź obiekt.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' says {given:length}, and the line measures {drawn:length}. The column is used. Correct one of them.</source>
   <translation>'{column}' podaje {given:length}, a linia ma długość {drawn:length}. Użyto wartości z kolumny. Popraw jedną z nich.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Most values of '{column}' differ from the lines, usually by a factor of {ratio:number}. The column is used. Check its unit and the CRS.</source>
   <translation>Większość wartości '{column}' różni się od długości linii, zwykle w stosunku {ratio:number}. Użyto wartości z kolumny. Sprawdź jej jednostkę i układ współrzędnych.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is blank. The feature is named by a number instead.</source>
   <translation>Pole '{column}' jest puste. Obiekt oznaczono więc numerem.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Another feature has the same '{column}'. Give each its own.</source>
   <translation>Inny obiekt ma tę samą wartość '{column}'. Nadaj każdemu własną.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>There are no loads, so only capacities are given. Fill in 'population', 'dwellings' or 'q_point', run Assign loads, or set population_per_km in the rules.</source>
   <translation>Brak obciążeń, więc podano tylko przepustowości. Uzupełnij 'population', 'dwellings' lub 'q_point', uruchom „Przypisz obciążenia” albo ustaw population_per_km w regułach.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The building gives no people, dwellings or inflow, so it adds no load. Fill one in, or set PEOPLE.</source>
   <translation>Budynek nie ma podanych mieszkańców, mieszkań ani dopływu, więc nie daje obciążenia. Uzupełnij jedną z tych wartości albo ustaw PEOPLE.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The network had loads already, and the new ones are added to them. Set REPLACE if they are the same people.</source>
   <translation>Sieć miała już obciążenia i nowe zostały do nich dodane. Ustaw REPLACE, jeśli to ci sami mieszkańcy.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is not replaced, because the new loads give no such value. Clear it if it is out of date.</source>
   <translation>'{column}' nie jest zastępowana, bo nowe obciążenia nie podają takiej wartości. Wyczyść ją, jeśli jest nieaktualna.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No column of people, dwellings or inflow was found, so only the area is assigned. Pick the column if there is one.</source>
   <translation>Nie znaleziono kolumny mieszkańców, mieszkań ani dopływu, więc przypisano tylko powierzchnię. Wskaż kolumnę, jeśli istnieje.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pipe holds people but not dwellings, so these are worked out from the people. Connect to manholes to keep them.</source>
   <translation>Przewód przechowuje liczbę mieszkańców, ale nie mieszkań, więc te wylicza się z mieszkańców. Podłącz do studni, aby je zachować.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' was missing, and is interpolated as {level:level} in the repaired copy. Survey it.</source>
   <translation>Brakowało wartości '{column}'; w naprawionej kopii wyinterpolowano ją jako {level:level}. Zmierz ją w terenie.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This manhole has fixtures but no people, and fixtures count only under peak_method = fixtures.</source>
   <translation>Ta studnia ma przybory, ale nie ma mieszkańców, a przybory uwzględnia się tylko przy peak_method = fixtures.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Manhole '{node}' is not in the manhole layer. This end is connected by its position.</source>
   <translation>Studni '{node}' nie ma w warstwie studni. Ten koniec połączono według położenia.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Manhole '{node}' is {gap:length} from the end of the line. The id is followed: check it.</source>
   <translation>Studnia '{node}' leży {gap:length} od końca linii. Połączono według identyfikatora: sprawdź go.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The flow ends here, and this is no outfall. Draw the missing pipe, or set 'kind' to outfall.</source>
   <translation>Przepływ kończy się tutaj, a nie jest to wylot. Narysuj brakujący przewód albo ustaw 'kind' na outfall.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pipe leaves this outfall, and the flow is carried on. Check its direction and this manhole's kind.</source>
   <translation>Z tego wylotu wychodzi przewód i przepływ jest prowadzony dalej. Sprawdź kierunek przewodu i rodzaj tej studni.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe is flat or rises ({slope:slope}), so it has no velocity. Check its levels and direction.</source>
   <translation>Przewód jest poziomy lub ma przeciwspadek ({slope:slope}), więc nie wyznaczono prędkości. Sprawdź jego rzędne i kierunek.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe starts {step:length} above one that comes in, so sewage backs up there. That is not calculated: check the levels.</source>
   <translation>Przewód zaczyna się {step:length} powyżej przewodu dopływowego, więc ścieki się tam piętrzą. Nie jest to obliczane: sprawdź rzędne.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The inlet level, {inlet:level}, is the manhole's own invert. If that is the well's floor, fill in 'inlet_lvl'.</source>
   <translation>Rzędna wlotu, {inlet:level}, to rzędna dna samej studni. Jeśli jest to dno zbiornika, uzupełnij 'inlet_lvl'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The slope is {slope:slope}. Check the levels and the length.</source>
   <translation>Spadek wynosi {slope:slope}. Sprawdź rzędne i długość.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The lowest invert, {invert:level}, is above the ground, {ground:level}. Check both.</source>
   <translation>Najniższa rzędna dna, {invert:level}, leży powyżej terenu, {ground:level}. Sprawdź obie rzędne.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pressure main starts here, so this is taken as a station although its kind says otherwise.</source>
   <translation>Zaczyna się tu rurociąg tłoczny, więc węzeł przyjęto jako pompownię, choć podano inny rodzaj.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A vacuum line ends here, and no vacuum station is declared. One is assumed: set 'kind' to vacuum_station if that is right.</source>
   <translation>Kończy się tu przewód podciśnieniowy, a nie zadeklarowano stacji próżniowej. Przyjęto, że tu jest: jeśli to prawda, ustaw 'kind' na vacuum_station.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The line measures {drawn:length}, far more than the distance between its ends or than the other pipes. That length is used: look for a stray vertex.</source>
   <translation>Linia mierzy {drawn:length}, znacznie więcej niż odległość między jej końcami lub niż inne przewody. Użyto tej długości: poszukaj błędnego wierzchołka.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This is a second copy of a manhole, so its loads count once. Delete it, or give it an id of its own.</source>
   <translation>To druga kopia studni, więc jej obciążenia liczone są raz. Usuń ją albo nadaj jej własny identyfikator.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is {value} here and {used} at {other}, in the same place. They are one node, and {used} is used. Correct one of them.</source>
   <translation>'{column}' ma tu wartość {value}, a w {other}, w tym samym miejscu, {used}. To jeden węzeł i użyto wartości {used}. Popraw jedną z nich.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The cover is {cover:length} at {node}, less than half of cover_min, {limit:length}. Check the invert, the bore and the ground.</source>
   <translation>Przykrycie przy {node} wynosi {cover:length}, mniej niż połowa cover_min, {limit:length}. Sprawdź rzędną dna, średnicę i rzędną terenu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The depth is {depth:length} at {node}, more than twice depth_max, {limit:length}. Check the invert and the ground.</source>
   <translation>Zagłębienie przy {node} wynosi {depth:length}, więcej niż dwukrotność depth_max, {limit:length}. Sprawdź rzędne dna i terenu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The sewer narrows from {upstream:diameter} to {bore:diameter} here, where it may block. Check both bores.</source>
   <translation>Kanał zwęża się tu z {upstream:diameter} do {bore:diameter} i może się zatykać. Sprawdź obie średnice.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Of {total:count} pipes with levels, {count:count} have almost no cover or lie very deep. Check that the ground and the inverts are the right columns, in one unit and datum.</source>
   <translation>Przewody z rzędnymi: {total:count}, w tym prawie bez przykrycia lub bardzo głębokie: {count:count}. Sprawdź, czy rzędne terenu i dna pochodzą z właściwych kolumn, w jednej jednostce i jednym układzie wysokości.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The level at the end of this main is unknown. If it is a summit, the heads upstream are too low.</source>
   <translation>Rzędna na końcu tego rurociągu jest nieznana. Jeśli to punkt szczytowy, wysokości podnoszenia powyżej są zaniżone.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The line's Z values miss its inverts, and are shifted onto them to find summits. Check both.</source>
   <translation>Wartości Z linii nie zgadzają się z jej rzędnymi dna, więc do wyszukania punktów szczytowych przesunięto je na te rzędne. Sprawdź jedne i drugie.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pressure pipe is calculated as round, whatever its section.</source>
   <translation>Przewód ciśnieniowy oblicza się jako kołowy, niezależnie od podanego przekroju.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The bore, {bore:diameter}, is below the least for this pipe, {least:diameter}.</source>
   <translation>Średnica wewnętrzna, {bore:diameter}, jest mniejsza od minimalnej dla tego przewodu, {least:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The cover is {cover:length}, less than the frost depth of {least:length}. Lay it deeper or insulate it.</source>
   <translation>Przykrycie wynosi {cover:length}, mniej niż głębokość przemarzania {least:length}. Ułóż przewód głębiej albo go ociepl.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This stretch drains empty behind a summit. Fit an air valve at the summit, or keep it under pressure.</source>
   <translation>Ten odcinek opróżnia się za punktem szczytowym. Zamontuj w tym punkcie zawór na- i odpowietrzający albo utrzymuj odcinek pod ciśnieniem.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pumps above deliver {rate:flow}, more than this pipe's capacity of {capacity:flow}.</source>
   <translation>Pompy powyżej tłoczą {rate:flow}, więcej niż przepustowość tego przewodu, {capacity:flow}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>With the suggested pumps this pipe would carry {flow:flow}, more than its capacity of {capacity:flow}.</source>
   <translation>Z proponowanymi pompami ten przewód prowadziłby {flow:flow}, więcej niż jego przepustowość, {capacity:flow}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The station lifts within its shaft and has no riser data, so its head has no losses. Fill in 'riser_len', 'riser_diam' and 'riser_zeta'.</source>
   <translation>Pompownia podnosi ścieki w obrębie korpusu i nie ma danych pionu tłocznego, więc wysokość podnoszenia nie obejmuje strat. Uzupełnij 'riser_len', 'riser_diam' i 'riser_zeta'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No load reaches this station.</source>
   <translation>Do tej pompowni nie dociera żadne obciążenie.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The head is {head:length}: the main would run without the pump. Check the levels.</source>
   <translation>Wysokość podnoszenia wynosi {head:length}: rurociąg pracowałby bez pompy. Sprawdź rzędne.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The velocity in the main is {velocity:velocity}, below {limit:velocity}. It needs {rate:flow}, or a narrower pipe.</source>
   <translation>Prędkość w rurociągu tłocznym wynosi {velocity:velocity}, poniżej {limit:velocity}. Potrzebna jest wydajność {rate:flow} albo mniejsza średnica.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The velocity in the main or the riser is {velocity:velocity}, above {limit:velocity}. Choose a wider pipe.</source>
   <translation>Prędkość w rurociągu lub pionie tłocznym wynosi {velocity:velocity}, powyżej {limit:velocity}. Dobierz większą średnicę.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The useful volume is {useful:volume}, and {needed:volume} is needed. A well of {diameter:length} fits.</source>
   <translation>Pojemność czynna wynosi {useful:volume}, a wymagana {needed:volume}. Wystarczy zbiornik o średnicy {diameter:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Start and stop are {band:length} apart, more than {limit:length}. A well of {diameter:length} holds the volume within that.</source>
   <translation>Poziomy załączenia i wyłączenia dzieli {band:length}, więcej niż {limit:length}. Zbiornik o średnicy {diameter:length} pomieści tę pojemność w dopuszczalnym zakresie.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Sewage stays {time:hours} in the main, more than {limit:hours}, and turns septic. Flush or aerate the main.</source>
   <translation>Ścieki przebywają w rurociągu tłocznym {time:hours}, dłużej niż {limit:hours}, i zagniwają. Zastosuj płukanie lub napowietrzanie rurociągu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The empty shaft's weight over its uplift is {ratio:number}, below {limit:number}. Add {ballast:force} of ballast.</source>
   <translation>Stosunek ciężaru pustego korpusu do wyporu wynosi {ratio:number}, poniżej {limit:number}. Dodaj dociążenie {ballast:force}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>With surge the pressure reaches {pressure:pressure}, above the pipe's class, {rating:pressure}. Protect the main or choose a stronger pipe.</source>
   <translation>Przy uderzeniu hydraulicznym ciśnienie osiąga {pressure:pressure}, powyżej klasy ciśnienia przewodu, {rating:pressure}. Zabezpiecz rurociąg albo dobierz rurę wyższej klasy.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The inlet, {inlet:level}, is above the ground, {ground:level}. Check both.</source>
   <translation>Wlot, {inlet:level}, leży powyżej terenu, {ground:level}. Sprawdź obie rzędne.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pump {model} is not in the catalogue, so the station is sized without it. Check 'pump_model' and PUMP_CATALOGUE.</source>
   <translation>Pompy {model} nie ma w katalogu, więc pompownię zwymiarowano bez niej. Sprawdź 'pump_model' i PUMP_CATALOGUE.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pump {model} runs off the end of its curve, where its duty point is unknown. Choose another pump, or throttle it.</source>
   <translation>Pompa {model} pracuje poza końcem charakterystyki, gdzie jej punkt pracy jest nieznany. Dobierz inną pompę albo zastosuj dławienie.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pump {model} has no grinder, and its main has a bore of {bore:diameter}. Choose a grinder pump.</source>
   <translation>Pompa {model} nie ma rozdrabniacza, a jej rurociąg tłoczny ma średnicę wewnętrzną {bore:diameter}. Dobierz pompę z rozdrabniaczem.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>At the {rate:flow} of pump {model} the well needs {needed:volume}. A well of {diameter:length} fits, or lower the stop level.</source>
   <translation>Przy wydajności {rate:flow} pompy {model} zbiornik wymaga pojemności {needed:volume}. Zastosuj zbiornik o średnicy {diameter:length} albo obniż poziom wyłączenia.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, gives {amount:flow} too little.</source>
   <translation>Żadna pompa nie pasuje. Najbliższa, {model}, ma wydajność za małą o {amount:flow}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, lacks {amount:length} of head.</source>
   <translation>Żadna pompa nie pasuje. Najbliższa, {model}, ma wysokość podnoszenia za małą o {amount:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, runs off the end of its curve with {amount:length} of head to spare.</source>
   <translation>Żadna pompa nie pasuje. Najbliższa, {model}, pracuje poza końcem charakterystyki, z nadmiarem wysokości podnoszenia {amount:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, is {amount:velocity} over the greatest velocity.</source>
   <translation>Żadna pompa nie pasuje. Najbliższa, {model}, daje prędkość o {amount:velocity} większą od maksymalnej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, is {amount:velocity} under the least velocity.</source>
   <translation>Żadna pompa nie pasuje. Najbliższa, {model}, daje prędkość o {amount:velocity} mniejszą od minimalnej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, lacks the grinder that this main needs.</source>
   <translation>Żadna pompa nie pasuje. Najbliższa, {model}, nie ma rozdrabniacza, którego wymaga ten rurociąg.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The DEM has a gap along this pipe, where its cover is not checked.</source>
   <translation>NMT ma lukę wzdłuż tego przewodu; w tym miejscu nie sprawdzono przykrycia.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>These routes reach no outfall, so they drain to their lowest point, here. Join them up, or give an outfall.</source>
   <translation>Te trasy nie dochodzą do żadnego wylotu, więc odprowadzają ścieki do swojego najniższego punktu, czyli tutaj. Połącz je z siecią albo podaj wylot.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Nothing else keeps the rules, so this manhole's kind is changed to a pumping station.</source>
   <translation>Inaczej nie da się spełnić reguł, więc rodzaj tej studni zmieniono na pompownię.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This pipe is not exported: it is closed, lacks a diameter, a length or a level, or hangs on one that does.</source>
   <translation>Tego przewodu nie wyeksportowano: jest zamknięty, nie ma średnicy, długości lub rzędnej albo zależy od takiego przewodu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This manhole is not exported, since none of its pipes is.</source>
   <translation>Tej studni nie wyeksportowano, ponieważ nie wyeksportowano żadnego z jej przewodów.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is {value:number}, but barrels come in whole numbers. Correct it.</source>
   <translation>'{column}' ma wartość {value:number}, a liczba nitek musi być całkowita. Popraw ją.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A vacuum pipe is calculated as one barrel, whatever '{column}' says. Draw each as a pipe of its own.</source>
   <translation>Przewód podciśnieniowy jest obliczany jako jedna nitka, niezależnie od '{column}'. Narysuj każdą nitkę jako osobny przewód.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Steady flow and kinematic wave allow no loop, so this pipe is not exported. Dynamic wave takes it.</source>
   <translation>Przepływ ustalony i fala kinematyczna nie dopuszczają pętli, więc ten przewód nie jest eksportowany. Fala dynamiczna go dopuszcza.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Steady flow and kinematic wave cannot calculate this pipe, which is flat or rises. It only passes its flow on.</source>
   <translation>Przepływ ustalony i fala kinematyczna nie pozwalają obliczyć tego przewodu, który jest poziomy lub ma przeciwspadek. Przekazuje on tylko przepływ dalej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The file does not say its code page, and was read as {code_page}. If '{name}' is misspelt, choose another under the advanced parameters.</source>
   <translation>Plik nie podaje swojej strony kodowej i został odczytany jako {code_page}. Jeśli nazwa '{name}' jest zniekształcona, wybierz inną stronę w parametrach zaawansowanych.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>MIN_SLOPE makes SWMM calculate with {least:slope} in place of {slope:slope}. The upstream invert is raised by {rise:length} to match.</source>
   <translation>MIN_SLOPE sprawia, że SWMM liczy ze spadkiem {least:slope} zamiast {slope:slope}. Rzędną dna na początku podniesiono odpowiednio o {rise:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>SWMM has no vacuum sewers, so this pipe is not exported. Its flow enters at the vacuum station.</source>
   <translation>SWMM nie obsługuje kanalizacji podciśnieniowej, więc tego przewodu nie wyeksportowano. Jego przepływ wprowadzono w stacji próżniowej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This station's pump is not exported, since it lacks levels, a rate or an outlet. Its flow is missing below.</source>
   <translation>Pompy tej pompowni nie wyeksportowano, ponieważ brakuje poziomów, wydajności lub wylotu. Poniżej brakuje jej przepływu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A summit sets this pump's head. EPANET treats it as a siphon, and will show more flow.</source>
   <translation>O wysokości podnoszenia tej pompy decyduje punkt szczytowy. EPANET traktuje go jak lewar i wykaże większy przepływ.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The section [{section}], with {count} lines, is not imported.</source>
   <translation>Sekcji [{section}] nie zaimportowano (liczba wierszy: {count}).</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{what} cannot be carried over as it is, and becomes: {becomes}.</source>
   <translation>Elementu {what} nie można przenieść bez zmian; zastąpiono go przez: {becomes}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{what} is imported as a pipe without a diameter, which passes flow on but is not calculated.</source>
   <translation>Element {what} zaimportowano jako przewód bez średnicy, który przekazuje przepływ dalej, ale nie jest obliczany.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Only the pump of a wet well that starts first is imported. This one is taken as a standby.</source>
   <translation>Ze zbiornika czerpalnego importowana jest tylko pompa załączana jako pierwsza. Tę przyjęto jako rezerwową.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This inflow is not imported, apart from a positive baseline of flow: {what}.</source>
   <translation>Tego dopływu nie zaimportowano, poza dodatnią wartością bazową przepływu: {what}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>People along a vacuum pipe add to its flow but have no pit, so the vacuum they need is not checked. Put them on a manhole.</source>
   <translation>Mieszkańcy wzdłuż przewodu podciśnieniowego zwiększają jego przepływ, ale nie mają studni zaworowej, więc nie sprawdzono wymaganego dla nich podciśnienia. Przypisz ich do studni.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe rises {rise:length}, and its lifts add up to {lifted:length}. The loss is too low: correct 'lifts', or leave it blank.</source>
   <translation>Przewód wznosi się o {rise:length}, a jego wzniosy dają łącznie {lifted:length}. Strata jest zaniżona: popraw 'lifts' albo pozostaw to pole puste.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The lifts are {spacing:length} apart, less than {limit:length}. Choose a flatter route.</source>
   <translation>Rozstaw wzniosów wynosi {spacing:length}, mniej niż {limit:length}. Wybierz bardziej płaską trasę.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count:count} lifts follow in a row from here, more than {limit:count}. Choose a flatter route.</source>
   <translation>Liczba kolejnych wzniosów od tego miejsca wynosi {count:count}, więcej niż {limit:count}. Wybierz bardziej płaską trasę.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The lifts lose {loss:length} on the worst route, more than {limit:length}.</source>
   <translation>Straty na wzniosach na najniekorzystniejszej trasie wynoszą {loss:length}, więcej niż {limit:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Friction loses {loss:length} on the worst route, more than {limit:length}.</source>
   <translation>Straty liniowe na najniekorzystniejszej trasie wynoszą {loss:length}, więcej niż {limit:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The flow, {flow:flow}, is above the recommended {limit:flow} for this size.</source>
   <translation>Przepływ, {flow:flow}, przekracza zalecany dla tej średnicy, {limit:flow}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Evacuation takes {time:minutes}; it should take {low:minutes} to {high:minutes}. Change the vacuum pumps or the tanks.</source>
   <translation>Wytworzenie podciśnienia trwa {time:minutes}, a powinno trwać od {low:minutes} do {high:minutes}. Zmień pompy próżniowe albo zbiorniki.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The main rises to {crest:level}, above the ground at or feeding this pit, {ground:level}, so it does not prime itself.</source>
   <translation>Przewód wznosi się do rzędnej {crest:level}, powyżej terenu przy tej studni zaworowej lub na jej dopływie, {ground:level}, więc nie zalewa się samoczynnie.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{columns}: the values are not known words for '{field}', so the column is not used. Set {parameter} to use it anyway.</source>
   <translation>{columns}: brak słów rozpoznawanych dla '{field}', więc kolumny nie użyto. Ustaw {parameter}, aby mimo to jej użyć.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds words that are not understood: {words}. The pipes show what these nodes do.</source>
   <translation>'{column}' zawiera nierozpoznane słowa: {words}. Rolę tych węzłów określono na podstawie przewodów.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The lines' Z values are the ground levels, so they are not taken as inverts.</source>
   <translation>Wartości Z linii to rzędne terenu, więc nie są przyjmowane jako rzędne dna.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is read in {unit}, as its values show.</source>
   <translation>Kolumna '{column}' jest odczytywana w jednostce {unit}, na co wskazują jej wartości.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Abandoned and removed pipes carry no flow: {count}, by '{column}'.</source>
   <translation>Przewody nieczynne i zlikwidowane nie prowadzą przepływu: {count}, według '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pipes of another system are left out: {count}, by '{column}'.</source>
   <translation>Pominięto przewody z innego systemu: {count}, według '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is not used to fill missing inverts, since most pipes have their own. Set MANHOLE_DEPTH to use it.</source>
   <translation>Kolumny '{column}' nie użyto do uzupełnienia brakujących rzędnych dna, ponieważ większość przewodów ma własne. Ustaw MANHOLE_DEPTH, aby jej użyć.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe is taken to flow from {up} to {down}, against its drawing or its ids, as the levels or the way to the outlet show.</source>
   <translation>Przyjęto przepływ od {up} do {down}, przeciwnie do kierunku rysowania lub identyfikatorów, na co wskazują rzędne lub droga do wylotu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No column of people or dwellings was found, so each building counts as {people:people} people.</source>
   <translation>Nie znaleziono kolumny mieszkańców ani mieszkań, więc dla każdego budynku przyjęto liczbę mieszkańców {people:people}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pipe ends here without a manhole, so a node was made.</source>
   <translation>Przewód kończy się tu bez studni, więc utworzono węzeł.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pipe reaches this manhole.</source>
   <translation>Do tej studni nie dochodzi żaden przewód.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This lies on the side of pipe {pipe}, and drains into it.</source>
   <translation>Ten obiekt leży na trasie przewodu {pipe} i odprowadza do niego ścieki.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This is in the same place as {other}. They are one node, and their loads are added.</source>
   <translation>Ten punkt leży w tym samym miejscu co {other}. Tworzą jeden węzeł, a ich obciążenia są sumowane.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The cover is {cover:length} at {node}, less than cover_min, {limit:length}.</source>
   <translation>Przykrycie przy {node} wynosi {cover:length}, mniej niż cover_min, {limit:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The depth is {depth:length} at {node}, more than depth_max, {limit:length}.</source>
   <translation>Zagłębienie przy {node} wynosi {depth:length}, więcej niż depth_max, {limit:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Another {count:count} pipes have less cover than cover_min. Only the worst are listed.</source>
   <translation>Pozostałe przewody o przykryciu mniejszym niż cover_min: {count:count}. Wymieniono tylko najgorsze.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Another {count:count} pipes lie deeper than depth_max. Only the worst are listed.</source>
   <translation>Pozostałe przewody ułożone głębiej niż depth_max: {count:count}. Wymieniono tylko najgorsze.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Another {count:count} pipes are narrower than one that comes in. Only the worst are listed.</source>
   <translation>Pozostałe przewody węższe od przewodu dopływowego: {count:count}. Wymieniono tylko najgorsze.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Manhole {node} has several outlets, and this one is taken to carry {share:percent}. Fill in 'split' to say otherwise.</source>
   <translation>Studnia {node} ma kilka odpływów; przyjęto, że ten prowadzi {share:percent}. Uzupełnij 'split', aby podać inny podział.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This pipe leaves a station beside its force main, and is taken as a dry overflow.</source>
   <translation>Ten przewód wychodzi z pompowni obok rurociągu tłocznego, więc przyjęto go jako przelew awaryjny bez przepływu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A main discharges into this station's wet well. If this is a pump on a shared main, give it a pipe of its own.</source>
   <translation>Rurociąg tłoczny ma wylot do zbiornika czerpalnego tej pompowni. Jeśli jest to pompa na wspólnym rurociągu, dodaj jej osobny przewód.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'pump_flow' is not used, because the duty point of the installed pump {model} sets the rate.</source>
   <translation>Wartości 'pump_flow' nie użyto, ponieważ wydajność wynika z punktu pracy zainstalowanej pompy {model}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pumps above can deliver {flow:flow} at once, more than this station's {rate:flow}. Check that its well holds the difference.</source>
   <translation>Pompy powyżej mogą podać naraz {flow:flow}, więcej niż {rate:flow} tej przepompowni. Sprawdź, czy jej zbiornik pomieści różnicę.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A sudden stop could drop the head by {surge:length}, to full vacuum. Consider air valves or a surge study.</source>
   <translation>Nagłe zatrzymanie może obniżyć wysokość ciśnienia o {surge:length}, aż do pełnej próżni. Rozważ zawory na- i odpowietrzające albo analizę uderzenia hydraulicznego.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A lift station is placed here.</source>
   <translation>Wstawiono tu pompownię pośrednią.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The velocity is only {velocity:velocity}, and more cannot reasonably be had. Flush this pipe regularly.</source>
   <translation>Prędkość wynosi tylko {velocity:velocity}, a większej nie da się racjonalnie uzyskać. Ten przewód należy regularnie płukać.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>SWMM has no Colebrook law for gravity pipes. Each gets the Manning's n that gives the same dry-weather depth.</source>
   <translation>SWMM nie stosuje wzoru Colebrooka do kanałów grawitacyjnych. Każdy kanał otrzymuje współczynnik Manninga n dający to samo napełnienie w pogodzie bezdeszczowej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Peaks do not add up, so some junctions get a negative inflow that keeps the flows equal to ours. Export the mean flow for a model of true inflows.</source>
   <translation>Przepływy maksymalne się nie sumują, więc niektóre węzły otrzymują ujemny dopływ, który zachowuje zgodność przepływów z obliczonymi. Aby uzyskać model z rzeczywistymi dopływami, wyeksportuj przepływ średni.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>EPANET has pressure pipes only, so the other {count} pipes are not exported.</source>
   <translation>EPANET obsługuje tylko przewody ciśnieniowe, więc pozostałych nie wyeksportowano (liczba przewodów: {count}).</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This pump has no curve. EPANET makes one up through its design point.</source>
   <translation>Ta pompa nie ma charakterystyki. EPANET utworzy ją na podstawie punktu obliczeniowego.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The model has one friction law for all mains, so each gets the Hazen-Williams C that loses as much at its design flow.</source>
   <translation>Model ma jeden wzór na opory dla wszystkich rurociągów tłocznych, więc każdy otrzymuje współczynnik Hazena-Williamsa C dający te same straty przy przepływie obliczeniowym.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Steady flow and kinematic wave know no pressure. Mains only pass their flow on. A pump gives its design rate under steady flow, and its inflow under kinematic wave.</source>
   <translation>Przepływ ustalony i fala kinematyczna nie uwzględniają ciśnienia. Rurociągi tłoczne tylko przekazują przepływ dalej. Pompa podaje wydajność obliczeniową przy przepływie ustalonym, a swój dopływ przy fali kinematycznej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>SWMM needs the pipes at a joint of a main to meet at one level, so an end of this pipe is moved by {shift:length}.</source>
   <translation>SWMM wymaga, aby przewody w węźle rurociągu tłocznego łączyły się na jednej rzędnej, więc koniec tego przewodu przesunięto o {shift:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count} pipes are abandoned, proposed or of another system, and are not exported.</source>
   <translation>Nie wyeksportowano przewodów nieczynnych, projektowanych lub z innego systemu: {count}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Each dry-weather baseline, times the highest factor that its time patterns reach, becomes 'q_point', which counts as a peak.</source>
   <translation>Każdy bazowy dopływ pogody bezdeszczowej, pomnożony przez największy współczynnik jego wzorców czasowych, staje się wartością 'q_point', traktowaną jako maksymalna.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This conduit is listed against its flow, and is turned round.</source>
   <translation>Ten kanał zapisano przeciwnie do przepływu, więc został odwrócony.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This conduit runs full behind a pump, so it becomes a pressure pipe. Its roughness loses as much as its Manning's n at 1 m/s.</source>
   <translation>Ten kanał za pompą pracuje pełnym przekrojem, więc staje się przewodem ciśnieniowym. Jego chropowatość daje przy 1 m/s te same straty co jego współczynnik Manninga n.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Friction is that of plain water (shevelev_c = 1). The method leaves this factor to the designer.</source>
   <translation>Opory przyjęto jak dla czystej wody (shevelev_c = 1). Metoda pozostawia dobór tego współczynnika projektantowi.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Error</source>
   <translation>Błąd</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Warning</source>
   <translation>Ostrzeżenie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Not a number</source>
   <translation>To nie jest liczba</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Unclear comma or point</source>
   <translation>Niejasny przecinek lub kropka</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Impossible value</source>
   <translation>Niemożliwa wartość</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Word not understood</source>
   <translation>Nierozpoznane słowo</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Diameters in another unit</source>
   <translation>Średnice w innej jednostce</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Shape or kind without a method</source>
   <translation>Kształt lub rodzaj bez metody</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Shape unknown</source>
   <translation>Nieznany kształt</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Most pipes rise</source>
   <translation>Większość przewodów ma przeciwspadek</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Slopes far too steep</source>
   <translation>Zdecydowanie za duże spadki</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Ground and inverts do not go together</source>
   <translation>Rzędne terenu i dna są sprzeczne</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Few pipes can be calculated</source>
   <translation>Niewiele przewodów można obliczyć</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Value far from its neighbours</source>
   <translation>Wartość daleka od sąsiednich</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Column not used</source>
   <translation>Nieużyta kolumna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Words not understood</source>
   <translation>Nierozpoznane słowa</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Kinds of node not understood</source>
   <translation>Nierozpoznane rodzaje węzłów</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Shape code taken as round</source>
   <translation>Kod kształtu przyjęty jako kołowy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Eggs of other proportions</source>
   <translation>Przekroje jajowe o innych proporcjach</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Outside diameters</source>
   <translation>Średnice zewnętrzne</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Unit of the slopes unknown</source>
   <translation>Nieznana jednostka spadków</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Slopes in another unit</source>
   <translation>Spadki w innej jednostce</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Slopes not used</source>
   <translation>Nieużyte spadki</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Levels perhaps in another unit</source>
   <translation>Rzędne być może w innej jednostce</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Storm and foul are mixed</source>
   <translation>Kanały deszczowe i sanitarne razem</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>System unknown</source>
   <translation>Nieznany system</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Proposed pipes left out</source>
   <translation>Pominięto przewody projektowane</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Abandoned pipes left out</source>
   <translation>Pominięto przewody nieczynne</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Another system left out</source>
   <translation>Pominięto inny system</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow stopped by a pipe that is left out</source>
   <translation>Przepływ zatrzymany przez pominięty przewód</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Material unknown</source>
   <translation>Nieznany materiał</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Z is the ground</source>
   <translation>Z to rzędna terenu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Unit found from the values</source>
   <translation>Jednostka ustalona z wartości</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Stray vertex</source>
   <translation>Błędny wierzchołek</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Very long line</source>
   <translation>Bardzo długa linia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole drawn twice</source>
   <translation>Studnia narysowana dwukrotnie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Points in one place</source>
   <translation>Punkty w jednym miejscu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Points in one place disagree</source>
   <translation>Sprzeczne punkty w jednym miejscu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Very little cover</source>
   <translation>Bardzo małe przykrycie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Little cover</source>
   <translation>Małe przykrycie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>More pipes with little cover</source>
   <translation>Kolejne przewody o małym przykryciu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Very deep</source>
   <translation>Bardzo duże zagłębienie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Deep</source>
   <translation>Duże zagłębienie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>More deep pipes</source>
   <translation>Kolejne głębokie przewody</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>The sewer narrows</source>
   <translation>Kanał się zwęża</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>The sewer narrows slightly</source>
   <translation>Kanał nieznacznie się zwęża</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>More pipes that narrow slightly</source>
   <translation>Kolejne nieznaczne zwężenia przewodów</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Ground and inverts do not fit</source>
   <translation>Rzędne terenu i dna nie pasują do siebie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Very steep network</source>
   <translation>Bardzo stroma sieć</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Levels taken as inverts</source>
   <translation>Rzędne przyjęte jako rzędne dna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Kind of a further layer unknown</source>
   <translation>Nieznany rodzaj dodatkowej warstwy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No diameter</source>
   <translation>Brak średnicy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Invert unknown</source>
   <translation>Nieznana rzędna dna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No width</source>
   <translation>Brak szerokości</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe without length</source>
   <translation>Przewód bez długości</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe drawn twice</source>
   <translation>Przewód narysowany dwukrotnie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Load without a pipe</source>
   <translation>Obciążenie bez przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow in a circle</source>
   <translation>Przepływ w obiegu zamkniętym</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Ring or fork of mains</source>
   <translation>Pierścień lub rozwidlenie rurociągów</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow stopped by a closed pipe</source>
   <translation>Przepływ zatrzymany przez zamknięty przewód</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Hill or dip in a vacuum pipe</source>
   <translation>Wzniesienie lub obniżenie przewodu podciśnieniowego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Load on a main, without a pump</source>
   <translation>Obciążenie rurociągu tłocznego bez pompy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Load too far from the network</source>
   <translation>Obciążenie za daleko od sieci</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Load not added</source>
   <translation>Nie dodano obciążenia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Station without a main</source>
   <translation>Pompownia bez rurociągu tłocznego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Inlet level unknown</source>
   <translation>Nieznana rzędna wlotu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Stop level unknown</source>
   <translation>Nieznany poziom wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Head unknown</source>
   <translation>Nieznana wysokość podnoszenia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump too small</source>
   <translation>Za mała pompa</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Stop level above the start level</source>
   <translation>Poziom wyłączenia powyżej poziomu załączenia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No duty point</source>
   <translation>Brak punktu pracy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Joint duty points not found</source>
   <translation>Nie znaleziono punktów pracy równoległej</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump starved by others</source>
   <translation>Pompa dławiona przez inne</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump off its curve with others running</source>
   <translation>Pompa poza charakterystyką przy pracy równoległej</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pressure above the pipe's class</source>
   <translation>Ciśnienie powyżej klasy przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No ground level</source>
   <translation>Brak rzędnej terenu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Not designed, for lack of ground levels</source>
   <translation>Nie zaprojektowano z braku rzędnych terenu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too little cover</source>
   <translation>Za małe przykrycie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too deep</source>
   <translation>Za głęboko</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too flat</source>
   <translation>Za mały spadek</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Narrower than the pipe above</source>
   <translation>Węższy niż przewód powyżej</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Starts above the incoming pipe</source>
   <translation>Zaczyna się powyżej przewodu dopływowego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Arrives too low</source>
   <translation>Dochodzi za nisko</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No bore and slope fit</source>
   <translation>Żadna średnica i spadek nie pasują</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Vacuum line without a station</source>
   <translation>Przewód podciśnieniowy bez stacji</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lifts unknown</source>
   <translation>Nieznane wzniosy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pit level unknown</source>
   <translation>Nieznana rzędna studni zaworowej</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Vacuum needed is unknown</source>
   <translation>Nieznane wymagane podciśnienie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too little vacuum</source>
   <translation>Za małe podciśnienie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too little vacuum to start</source>
   <translation>Za małe podciśnienie do rozruchu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Valve too slow</source>
   <translation>Za mała wydajność zaworu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow above the greatest for the size</source>
   <translation>Przepływ powyżej maksymalnego dla średnicy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Placeholder in place of a value</source>
   <translation>Znacznik zastępczy zamiast wartości</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Zero in place of a level</source>
   <translation>Zero zamiast rzędnej</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>More than one column fits</source>
   <translation>Pasuje więcej niż jedna kolumna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Unit not understood</source>
   <translation>Nierozpoznana jednostka</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No CRS</source>
   <translation>Brak układu współrzędnych</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Coordinates outside the CRS</source>
   <translation>Współrzędne poza zakresem układu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>CRS taken from the other layer</source>
   <translation>Układ współrzędnych przyjęty z drugiej warstwy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Code page guessed</source>
   <translation>Odgadnięta strona kodowa</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Only some features used</source>
   <translation>Użyto tylko części obiektów</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No geometry</source>
   <translation>Brak geometrii</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Parts do not join</source>
   <translation>Części nie łączą się</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Length differs from the line</source>
   <translation>Długość różni się od linii</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Most lengths differ from the lines</source>
   <translation>Większość długości różni się od linii</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No id</source>
   <translation>Brak identyfikatora</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Id used more than once</source>
   <translation>Identyfikator użyty wielokrotnie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No loads</source>
   <translation>Brak obciążeń</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Building without a load</source>
   <translation>Budynek bez obciążenia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Loads added to earlier ones</source>
   <translation>Obciążenia dodane do wcześniejszych</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Earlier loads kept</source>
   <translation>Zachowano wcześniejsze obciążenia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Only the area assigned</source>
   <translation>Przypisano tylko powierzchnię</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Dwellings not kept</source>
   <translation>Nie zachowano liczby mieszkań</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Invert interpolated</source>
   <translation>Rzędna dna interpolowana</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Fixtures not counted</source>
   <translation>Nie uwzględniono przyborów sanitarnych</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole missing</source>
   <translation>Brak studni</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole far from the pipe's end</source>
   <translation>Studnia daleko od końca przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Dead end</source>
   <translation>Ślepy koniec</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe leaves an outfall</source>
   <translation>Przewód wychodzi z wylotu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flat or rising pipe</source>
   <translation>Przewód poziomy lub z przeciwspadkiem</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Inlet level taken from the invert</source>
   <translation>Rzędna wlotu przyjęta z rzędnej dna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Implausibly steep</source>
   <translation>Niewiarygodnie duży spadek</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Invert above the ground</source>
   <translation>Dno powyżej terenu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Taken as a station</source>
   <translation>Przyjęto jako pompownię</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Taken as a vacuum station</source>
   <translation>Przyjęto jako stację próżniową</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Level of a main unknown</source>
   <translation>Nieznana rzędna rurociągu tłocznego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Z values miss the inverts</source>
   <translation>Wartości Z niezgodne z rzędnymi dna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main taken as round</source>
   <translation>Rurociąg przyjęty jako kołowy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Bore too small</source>
   <translation>Za mała średnica wewnętrzna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Within frost depth</source>
   <translation>W strefie przemarzania</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main drains empty</source>
   <translation>Rurociąg tłoczny opróżnia się</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pumps overload the sewer</source>
   <translation>Pompy przeciążają kanał</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Suggested pumps overload the sewer</source>
   <translation>Proponowane pompy przeciążają kanał</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No riser data</source>
   <translation>Brak danych pionu tłocznego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Station without inflow</source>
   <translation>Pompownia bez dopływu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Station without head</source>
   <translation>Pompownia bez wysokości podnoszenia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main too slow</source>
   <translation>Za mała prędkość w rurociągu tłocznym</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main too fast</source>
   <translation>Za duża prędkość w rurociągu tłocznym</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Well too small</source>
   <translation>Za mały zbiornik</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Start and stop too far apart</source>
   <translation>Za duża różnica poziomów załączenia i wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Sewage turns septic</source>
   <translation>Ścieki zagniwają</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Shaft may float</source>
   <translation>Korpus może wypłynąć</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Surge above the pipe's class</source>
   <translation>Uderzenie hydrauliczne powyżej klasy przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Inlet above the ground</source>
   <translation>Wlot powyżej terenu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump not in the catalogue</source>
   <translation>Pompy nie ma w katalogu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump off its curve</source>
   <translation>Pompa poza charakterystyką</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump without a grinder</source>
   <translation>Pompa bez rozdrabniacza</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Well too small for the pump</source>
   <translation>Zbiornik za mały dla pompy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: too little flow</source>
   <translation>Żadna pompa nie pasuje: za mała wydajność</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: too little head</source>
   <translation>Żadna pompa nie pasuje: za mała wysokość podnoszenia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: off its curve</source>
   <translation>Żadna pompa nie pasuje: poza charakterystyką</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: too fast</source>
   <translation>Żadna pompa nie pasuje: za szybko</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: too slow</source>
   <translation>Żadna pompa nie pasuje: za wolno</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: no grinder</source>
   <translation>Żadna pompa nie pasuje: brak rozdrabniacza</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Gap in the DEM along a pipe</source>
   <translation>Luka w NMT wzdłuż przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Routes without an outfall</source>
   <translation>Trasy bez wylotu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole changed to a station</source>
   <translation>Studnia zamieniona na pompownię</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe not exported</source>
   <translation>Nie wyeksportowano przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole not exported</source>
   <translation>Nie wyeksportowano studni</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Barrels not a whole number</source>
   <translation>Niecałkowita liczba nitek</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Barrels on a vacuum pipe</source>
   <translation>Kilka nitek przewodu podciśnieniowego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Loop not exported</source>
   <translation>Nie wyeksportowano pętli</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe exported without hydraulics</source>
   <translation>Przewód wyeksportowany bez hydrauliki</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Code page of the model guessed</source>
   <translation>Odgadnięta strona kodowa modelu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Slope raised on import</source>
   <translation>Spadek zwiększony przy imporcie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Vacuum pipe not exported</source>
   <translation>Nie wyeksportowano przewodu podciśnieniowego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump not exported</source>
   <translation>Nie wyeksportowano pompy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Summit exported as a siphon</source>
   <translation>Punkt szczytowy wyeksportowany jako lewar</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Section not imported</source>
   <translation>Nie zaimportowano sekcji</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Changed on import</source>
   <translation>Zmieniono przy imporcie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Link imported as a pipe</source>
   <translation>Połączenie zaimportowane jako przewód</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump taken as a standby</source>
   <translation>Pompa przyjęta jako rezerwowa</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Inflow not imported</source>
   <translation>Nie zaimportowano dopływu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>People without a pit</source>
   <translation>Mieszkańcy bez studni zaworowej</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lifts short of the rise</source>
   <translation>Wzniosy nie pokrywają różnicy wysokości</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lifts too close</source>
   <translation>Wzniosy za blisko siebie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too many lifts in a row</source>
   <translation>Za dużo wzniosów z rzędu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lifts lose too much</source>
   <translation>Za duże straty na wzniosach</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Friction loses too much</source>
   <translation>Za duże straty liniowe</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow above the recommended</source>
   <translation>Przepływ powyżej zalecanego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Evacuation time out of range</source>
   <translation>Czas wytworzenia podciśnienia poza zakresem</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main does not prime itself</source>
   <translation>Przewód nie zalewa się samoczynnie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Depths not used</source>
   <translation>Nieużyte zagłębienia</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Direction turned</source>
   <translation>Odwrócono kierunek</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Each building taken as one dwelling</source>
   <translation>Każdy budynek przyjęty jako jedno mieszkanie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe end without a manhole</source>
   <translation>Koniec przewodu bez studni</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole without a pipe</source>
   <translation>Studnia bez przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Joins the side of a pipe</source>
   <translation>Włączenie w bok przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Split of the flow assumed</source>
   <translation>Założony podział przepływu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Taken as an overflow</source>
   <translation>Przyjęto jako przelew</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main into a wet well</source>
   <translation>Rurociąg tłoczny do zbiornika czerpalnego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Given pump rate not used</source>
   <translation>Nie użyto zadanej wydajności pompy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pumps above outrun this station</source>
   <translation>Pompy powyżej wydajniejsze od tej pompowni</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Surge may cause a vacuum</source>
   <translation>Uderzenie hydrauliczne może wywołać podciśnienie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lift station placed</source>
   <translation>Wstawiono pompownię pośrednią</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Needs flushing</source>
   <translation>Wymaga płukania</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Exported with Manning's n</source>
   <translation>Wyeksportowano ze współczynnikiem Manninga n</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Negative inflows exported</source>
   <translation>Wyeksportowano ujemne dopływy</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Only pressure pipes exported</source>
   <translation>Wyeksportowano tylko przewody ciśnieniowe</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump exported without a curve</source>
   <translation>Pompa wyeksportowana bez charakterystyki</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Exported with Hazen-Williams C</source>
   <translation>Wyeksportowano ze współczynnikiem Hazena-Williamsa C</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Mains exported without hydraulics</source>
   <translation>Rurociągi tłoczne wyeksportowane bez hydrauliki</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>End of a main moved</source>
   <translation>Przesunięto koniec rurociągu tłocznego</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipes left out of the export</source>
   <translation>Przewody pominięte w eksporcie</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Baselines taken at their peaks</source>
   <translation>Dopływy bazowe przyjęte jako maksymalne</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Conduit turned round</source>
   <translation>Odwrócono kanał</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Conduit taken as a main</source>
   <translation>Kanał przyjęty jako rurociąg tłoczny</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Friction of plain water</source>
   <translation>Opory jak dla czystej wody</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>People upstream</source>
   <translation>Mieszkańcy narastająco</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Flows from</source>
   <translation>Przepływ z węzła</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Flows to</source>
   <translation>Przepływ do węzła</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Drawn against the flow</source>
   <translation>Narysowany przeciwnie do przepływu</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Kind used</source>
   <translation>Przyjęty rodzaj</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>State used</source>
   <translation>Przyjęty stan eksploatacji</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Length used</source>
   <translation>Przyjęta długość</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Slope used</source>
   <translation>Przyjęty spadek</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Fill at dry-weather peak</source>
   <translation>Napełnienie przy maks. przepływie pogody bezdeszczowej</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Slope for the least velocity</source>
   <translation>Spadek dla prędkości minimalnej</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Head loss</source>
   <translation>Wysokość strat</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Lifts used</source>
   <translation>Przyjęta liczba wzniosów</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Least velocity</source>
   <translation>Prędkość minimalna</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Under-velocity</source>
   <translation>Za mała prędkość</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Station id</source>
   <translation>Identyfikator pompowni</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Kind of station</source>
   <translation>Rodzaj pompowni</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>What sets the pump rate</source>
   <translation>Co decyduje o wydajności pompy</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Needs a grinder</source>
   <translation>Wymaga rozdrabniacza</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Chosen pump</source>
   <translation>Dobrana pompa</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Duty flow</source>
   <translation>Wydajność w punkcie pracy</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Duty head</source>
   <translation>Wysokość podnoszenia w punkcie pracy</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Shaft height in rings</source>
   <translation>Wysokość korpusu z kręgów</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Surge head</source>
   <translation>Wysokość uderzenia hydraulicznego</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Code</source>
   <translation>Kod</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Kind of device</source>
   <translation>Rodzaj uzbrojenia</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Distance along the pipe</source>
   <translation>Odległość wzdłuż przewodu</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Invert at the top of the lift</source>
   <translation>Rzędna dna na szczycie wzniosu</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Thrust</source>
   <translation>Siła parcia</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Rule that governed the design</source>
   <translation>Reguła decydująca o doborze</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Drop in the upstream manhole</source>
   <translation>Kaskada w studni górnej</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Cost of the pipe and its trench</source>
   <translation>Koszt przewodu wraz z wykopem</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Why it is flushed</source>
   <translation>Powód płukania</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Tank pressure</source>
   <translation>Ciśnienie w zbiorniku</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Chosen tank</source>
   <translation>Dobrany zbiornik</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Volume of the chosen tank</source>
   <translation>Pojemność dobranego zbiornika</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Length to the outlet</source>
   <translation>Długość do wylotu</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Length that one flush clears</source>
   <translation>Długość oczyszczana jednym płukaniem</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Share that one flush clears</source>
   <translation>Część oczyszczana jednym płukaniem</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Loads</source>
   <translation>Obciążenia</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Gravity</source>
   <translation>Kanalizacja grawitacyjna</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pressure</source>
   <translation>Kanalizacja ciśnieniowa</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Flushing</source>
   <translation>Płukanie</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Vacuum</source>
   <translation>Kanalizacja podciśnieniowa</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Design</source>
   <translation>Projektowanie</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Sewage per person</source>
   <translation>Jednostkowa ilość ścieków na mieszkańca</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>People per dwelling</source>
   <translation>Liczba mieszkańców na mieszkanie</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>People along gravity pipes that have no figure of their own</source>
   <translation>Mieszkańcy wzdłuż kanałów grawitacyjnych bez własnej wartości</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Factor on all people and dwellings</source>
   <translation>Mnożnik wszystkich mieszkańców i mieszkań</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>How the peak follows from the load</source>
   <translation>Sposób wyznaczania przepływu maksymalnego z obciążenia</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Peak day over mean day</source>
   <translation>Współczynnik nierównomierności dobowej</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Peak hour over mean hour</source>
   <translation>Współczynnik nierównomierności godzinowej</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Design flow over dry-weather peak, infiltration aside</source>
   <translation>Stosunek przepływu obliczeniowego do maks. przepływu pogody bezdeszczowej, bez infiltracji</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Infiltration by area</source>
   <translation>Infiltracja na jednostkę powierzchni</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Infiltration by length of gravity pipe</source>
   <translation>Infiltracja na jednostkę długości kanału grawitacyjnego</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Frequency factor K of the fixtures method</source>
   <translation>Współczynnik częstości K w metodzie przyborów</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Discharge units per dwelling</source>
   <translation>Odpływy jednostkowe (DU) na mieszkanie</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Flow of the largest single fixture</source>
   <translation>Odpływ z największego pojedynczego przyboru</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Discharge units of named fixtures</source>
   <translation>Odpływy jednostkowe (DU) poszczególnych przyborów</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>People above which factors replace fixtures; 0 is never †</source>
   <translation>Liczba mieszkańców, powyżej której współczynniki zastępują przybory; 0 oznacza nigdy †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>What the sewer below a station carries</source>
   <translation>Przepływ przyjmowany w kanale poniżej pompowni</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Friction law</source>
   <translation>Wzór na opory przepływu</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pipes without a friction value of their own take their material's</source>
   <translation>Przewody bez własnego współczynnika oporów przyjmują go według materiału</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of PVC, PE, PP and GRP †</source>
   <translation>Współczynnik Manninga n dla PVC, PE, PP i GRP †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of fibre and asbestos cement †</source>
   <translation>Współczynnik Manninga n dla włóknocementu i azbestocementu †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of vitrified clay †</source>
   <translation>Współczynnik Manninga n dla kamionki †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of concrete †</source>
   <translation>Współczynnik Manninga n dla betonu †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of smooth iron and steel †</source>
   <translation>Współczynnik Manninga n dla gładkiego żeliwa i stali †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of brick †</source>
   <translation>Współczynnik Manninga n dla cegły †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest velocity</source>
   <translation>Prędkość maksymalna</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest depth of flow over height</source>
   <translation>Maksymalne napełnienie względne</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least wall shear</source>
   <translation>Minimalne naprężenie styczne</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least flow for the hydraulic checks</source>
   <translation>Minimalny przepływ do sprawdzeń hydraulicznych</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Hazen-Williams C</source>
   <translation>Współczynnik Hazena-Williamsa C</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Flow in a shared main</source>
   <translation>Przepływ we wspólnym rurociągu tłocznym</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Shared flow per person †</source>
   <translation>Przepływ we wspólnym rurociągu na mieszkańca †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Rational method: flow per dwelling †</source>
   <translation>Metoda racjonalna: przepływ na mieszkanie †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Rational method: base flow †</source>
   <translation>Metoda racjonalna: przepływ bazowy †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Up to these numbers of pumps, one, two, three... run at once; the last step repeats †</source>
   <translation>Maks. liczba przyłączonych pomp przy jednej, dwóch, trzech... pracujących; ostatni krok się powtarza †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Probability method: quantile †</source>
   <translation>Metoda probabilistyczna: kwantyl †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Longest retention</source>
   <translation>Maksymalny czas zatrzymania</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least cover against frost</source>
   <translation>Minimalne przykrycie ze względu na przemarzanie</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least bore without a grinder (DN 80) †</source>
   <translation>Minimalna średnica wewnętrzna bez rozdrabniacza (DN 80) †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least bore behind a grinder</source>
   <translation>Minimalna średnica wewnętrzna za rozdrabniaczem</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>SDR of pipes that give none †</source>
   <translation>SDR przewodów, dla których go nie podano †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Elastic modulus of PE, and of pipes of unknown material †</source>
   <translation>Moduł sprężystości PE i rur z nieznanego materiału †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pump rate over inflow</source>
   <translation>Stosunek wydajności pompy do dopływu</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least pump rate</source>
   <translation>Minimalna wydajność pompy</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Start level below the inlet</source>
   <translation>Obniżenie poziomu załączenia względem wlotu</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least distance between start and stop</source>
   <translation>Minimalna różnica poziomów załączenia i wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest distance between start and stop</source>
   <translation>Maksymalna różnica poziomów załączenia i wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Floor below the stop level</source>
   <translation>Obniżenie dna względem poziomu wyłączenia</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Emergency volume per person</source>
   <translation>Pojemność awaryjna na mieszkańca</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>People above which no emergency volume is kept; 0 is never †</source>
   <translation>Liczba mieszkańców, powyżej której nie przewiduje się pojemności awaryjnej; 0 oznacza nigdy †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Head added as a reserve</source>
   <translation>Zapas wysokości podnoszenia</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Local losses of a station that gives none</source>
   <translation>Straty miejscowe pompowni, dla której ich nie podano</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pump efficiency where the catalogue gives none †</source>
   <translation>Sprawność pompy, gdy katalog jej nie podaje †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pumps that fit are ranked by the least oversize, or the least energy</source>
   <translation>Kolejność pasujących pomp: od najmniejszej wartości tego kryterium</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Heights of shaft rings †</source>
   <translation>Wysokości kręgów korpusu †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Thickness of the shaft's wall †</source>
   <translation>Grubość ściany korpusu †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Thickness of the shaft's base †</source>
   <translation>Grubość płyty dennej korpusu †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Unit weight of the shaft †</source>
   <translation>Ciężar objętościowy korpusu †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least weight over uplift</source>
   <translation>Minimalny stosunek ciężaru do wyporu</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Duration of one flush †</source>
   <translation>Czas jednego płukania †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Gauge pressure of the full air tank †</source>
   <translation>Nadciśnienie w napełnionym zbiorniku powietrza †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Time to refill the tank †</source>
   <translation>Czas ponownego napełnienia zbiornika †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Method</source>
   <translation>Metoda</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: peak over mean flow †</source>
   <translation>Airvac: stosunek przepływu maksymalnego do średniego †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: flow for friction †</source>
   <translation>Airvac: przepływ do obliczania strat liniowych †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: fall between lifts †</source>
   <translation>Airvac: spadek między wzniosami †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: least distance between lifts †</source>
   <translation>Airvac: minimalny rozstaw wzniosów †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: most lifts in a row †</source>
   <translation>Airvac: maksymalna liczba wzniosów w serii †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: lifts closer than this count as a row †</source>
   <translation>Airvac: wzniosy o mniejszym rozstawie tworzą serię †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: greatest loss in lifts †</source>
   <translation>Airvac: maksymalne straty na wzniosach †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: greatest friction loss †</source>
   <translation>Airvac: maksymalne straty liniowe †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: least vacuum pump rate †</source>
   <translation>Airvac: minimalna wydajność pompy próżniowej †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: classes of the longest line †</source>
   <translation>Airvac: przedziały długości najdłuższego ciągu †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: factor A in each class, and beyond †</source>
   <translation>Airvac: współczynnik A w każdym przedziale i powyżej †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: nominal sizes †</source>
   <translation>Airvac: średnice nominalne †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: recommended flow of each size †</source>
   <translation>Airvac: zalecany przepływ dla każdej średnicy †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: greatest flow of each size †</source>
   <translation>Airvac: maksymalny przepływ dla każdej średnicy †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: share of the pipes that holds gas †</source>
   <translation>Airvac: część objętości przewodów zajęta przez gaz †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: shortest evacuation time †</source>
   <translation>Airvac: minimalny czas wytworzenia podciśnienia †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: longest evacuation time †</source>
   <translation>Airvac: maksymalny czas wytworzenia podciśnienia †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: valve rate over inflow</source>
   <translation>Dolecki: stosunek wydajności zaworu do dopływu</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: pit volume</source>
   <translation>Dolecki: pojemność studni zaworowej</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: how often a valve opens †</source>
   <translation>Dolecki: częstość otwarć zaworu †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: quantile of open valves; 0 takes the most likely number</source>
   <translation>Dolecki: kwantyl liczby otwartych zaworów; 0 oznacza liczbę najbardziej prawdopodobną</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: valves admit air, so friction is two-phase †</source>
   <translation>Dolecki: zawory wpuszczają powietrze, więc opory liczy się dla przepływu dwufazowego †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: air over sewage, for valves that admit air †</source>
   <translation>Dolecki: stosunek powietrza do ścieków dla zaworów wpuszczających powietrze †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Olszewski: friction factor C; 1 is plain water †</source>
   <translation>Olszewski: współczynnik oporów C; 1 oznacza czystą wodę †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Olszewski: least velocity</source>
   <translation>Olszewski: prędkość minimalna</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Olszewski and Dolecki: sewage pump starts</source>
   <translation>Olszewski i Dolecki: liczba załączeń pompy ściekowej</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Height of a lift up to DN 100 †</source>
   <translation>Wysokość wzniosu do DN 100 †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Height of a lift above DN 100 †</source>
   <translation>Wysokość wzniosu powyżej DN 100 †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Vacuum that a valve needs †</source>
   <translation>Podciśnienie wymagane przez zawór †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Vacuum at which the vacuum pumps start</source>
   <translation>Podciśnienie załączenia pomp próżniowych</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Vacuum at which the vacuum pumps stop</source>
   <translation>Podciśnienie wyłączenia pomp próżniowych</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>The sewage pumps draw against the tank's vacuum</source>
   <translation>Pompy ściekowe pokonują podciśnienie w zbiorniku</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least cover over the crown</source>
   <translation>Minimalne przykrycie nad wierzchem rury</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest depth to the invert</source>
   <translation>Maksymalne zagłębienie dna</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least slope</source>
   <translation>Spadek minimalny</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Gravity bores to choose from; blank takes the series</source>
   <translation>Średnice wewnętrzne kanałów grawitacyjnych do wyboru; puste pole oznacza typoszereg</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Series of gravity pipes</source>
   <translation>Typoszereg rur grawitacyjnych</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>What lines up where a pipe widens</source>
   <translation>Sposób łączenia kanałów przy zwiększeniu średnicy</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Lift stations may be placed</source>
   <translation>Dopuszcza się wstawianie pompowni pośrednich</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest extra slope, over the ground's, used to reach the least velocity †</source>
   <translation>Największy spadek ponad spadek terenu, jaki stosuje się dla uzyskania prędkości minimalnej †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least slope of a pipe left to be flushed: this over its bore (1 is 1:DN) †</source>
   <translation>Spadek minimalny kanału przeznaczonego do płukania: ta wartość podzielona przez średnicę (1 oznacza 1:DN) †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Inverts are multiples of this, in m or ft</source>
   <translation>Rzędne dna są wielokrotnościami tej wartości, w m lub ft</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Years of pumping energy that count in the cost †</source>
   <translation>Liczba lat zużycia energii na pompowanie wliczana do kosztu †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Trench width less the bore †</source>
   <translation>Szerokość wykopu pomniejszona o średnicę wewnętrzną †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Bedding under the pipe †</source>
   <translation>Podsypka pod rurą †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Surround over the crown †</source>
   <translation>Obsypka nad wierzchem rury †</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>There is no preset '{name}'. Choose from: {names}.</source>
   <translation>Nie ma zestawu reguł '{name}'. Wybierz spośród: {names}.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>{file} is not a rules file: it needs [section] lines and 'key = value' lines, each once. {detail}</source>
   <translation>{file} nie jest plikiem reguł: wymagane są wiersze [sekcja] i wiersze 'klucz = wartość', bez powtórzeń. {detail}</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>{file}: there is no section [{name}]. The nearest is [{nearest}].</source>
   <translation>{file}: nie ma sekcji [{name}]. Najbardziej zbliżona to [{nearest}].</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>There is no rule '{name}'. The nearest is '{nearest}'.</source>
   <translation>Nie ma reguły '{name}'. Najbardziej zbliżona to '{nearest}'.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{name}' cannot be '{value}'. The nearest choice is '{nearest}', of: {choices}.</source>
   <translation>'{name}' nie może mieć wartości '{value}'. Najbardziej zbliżona to '{nearest}', spośród: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{name}' needs at least one value.</source>
   <translation>'{name}' wymaga co najmniej jednej wartości.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{name}' is '{value}', which may mean {first:g} or {second:g}. Write it without the comma.</source>
   <translation>'{name}' ma wartość '{value}', co może oznaczać {first:g} lub {second:g}. Zapisz ją bez przecinka.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{name}' cannot be '{value}'. It must be a plain number from {low:g} to {high}.</source>
   <translation>'{name}' nie może mieć wartości '{value}'. Wymagana jest zwykła liczba od {low:g} do {high}.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{first}' ({low:g}) may not exceed '{second}' ({high:g}).</source>
   <translation>'{first}' ({low:g}) nie może przekraczać '{second}' ({high:g}).</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{second}' needs {count} values, to go with '{first}'.</source>
   <translation>Liczba wartości '{second}' musi wynosić {count}, aby odpowiadała '{first}'.</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Pump model</source>
   <translation>Model pompy</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Flow</source>
   <translation>Przepływ</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Head</source>
   <translation>Wysokość podnoszenia</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Efficiency</source>
   <translation>Sprawność</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Has a grinder</source>
   <translation>Z rozdrabniaczem</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Table '{table}', row {row}: a curve point needs a model, a flow and a head.</source>
   <translation>Tabela '{table}', wiersz {row}: punkt charakterystyki wymaga modelu, wydajności i wysokości podnoszenia.</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Table '{table}', pump '{model}': a curve needs two or more points, with the head falling as the flow rises.</source>
   <translation>Tabela '{table}', pompa '{model}': charakterystyka wymaga co najmniej dwóch punktów, a wysokość podnoszenia musi maleć ze wzrostem wydajności.</translation>
  </message>
  <message>
   <location filename="../core/stations/checks.py" />
   <source>an unusable input was left out</source>
   <translation>pominięto nieprawidłową daną wejściową</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>Tank model</source>
   <translation>Model zbiornika</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>Volume</source>
   <translation>Pojemność</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>Pressure rating</source>
   <translation>Ciśnienie dopuszczalne</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>Table '{table}', row {row}: a tank needs a volume and a rating.</source>
   <translation>Tabela '{table}', wiersz {row}: zbiornik musi mieć pojemność i ciśnienie dopuszczalne.</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>The flush pressure is unknown, because a pipe on the route lacks data, or v_min is 0.</source>
   <translation>Ciśnienie płukania jest nieznane, bo przewodowi na trasie brakuje danych albo v_min wynosi 0.</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>The flush needs more pressure than the tank holds. Raise tank_pressure in the rules.</source>
   <translation>Płukanie wymaga ciśnienia wyższego niż w zbiorniku. Zwiększ tank_pressure w regułach.</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>No tank in the catalogue has this volume and rating. Use two, or a shorter flush.</source>
   <translation>Żaden zbiornik w katalogu nie ma takiej pojemności i ciśnienia dopuszczalnego. Zastosuj dwa albo skróć płukanie.</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>leads to no vacuum station</source>
   <translation>nie prowadzi do stacji próżniowej</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>the lifts are unknown</source>
   <translation>wzniosy są nieznane</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>lifts laid out from the levels</source>
   <translation>wzniosy rozmieszczone według rzędnych</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>too small for the method</source>
   <translation>za mały dla tej metody</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>steeper than the friction formula's range</source>
   <translation>spadek powyżej zakresu wzoru na opory</translation>
  </message>
  <message>
   <location filename="../layers/coordinate_systems.py" />
   <source>QGIS has lost the definition of the CRS '{crs}'. Save your work, and start QGIS again.</source>
   <translation>QGIS utracił definicję układu współrzędnych '{crs}'. Zapisz pracę i uruchom QGIS ponownie.</translation>
  </message>
  <message>
   <location filename="../layers/documents.py" />
   <source>{file} cannot be written.</source>
   <translation>Nie można zapisać pliku {file}.</translation>
  </message>
  <message>
   <location filename="../layers/drawing_files.py" />
   <source>Long profile</source>
   <translation>Profil podłużny</translation>
  </message>
  <message>
   <location filename="../layers/drawing_files.py" />
   <source>{file} must end in one of: {endings}.</source>
   <translation>Plik {file} musi mieć jedno z rozszerzeń: {endings}.</translation>
  </message>
  <message>
   <location filename="../layers/edit.py" />
   <source>Layer '{layer}': column '{column}' cannot hold '{value}'. Change the column's type.</source>
   <translation>Warstwa '{layer}': kolumna '{column}' nie może przechować wartości '{value}'. Zmień typ kolumny.</translation>
  </message>
  <message>
   <location filename="../layers/edit.py" />
   <source>Some of its features have gone since it was read. Try again.</source>
   <translation>Od czasu odczytu zniknęły niektóre jej obiekty. Spróbuj ponownie.</translation>
  </message>
  <message>
   <location filename="../layers/edit.py" />
   <source>It does not take a new column '{column}'.</source>
   <translation>Nie przyjmuje nowej kolumny '{column}'.</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}' has a column '{column}' of its own. Rename it, so that it is not overwritten.</source>
   <translation>Warstwa '{layer}' ma własną kolumnę '{column}'. Zmień jej nazwę, aby nie została nadpisana.</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>It is set to read-only in the project's properties.</source>
   <translation>We właściwościach projektu jest ustawiona jako tylko do odczytu.</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Its format, its filter or your rights do not allow it. Save a copy of it as a GeoPackage.</source>
   <translation>Nie pozwala na to jej format, jej filtr lub Twoje uprawnienia. Zapisz jej kopię jako GeoPackage.</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}' cannot be edited. {reason}</source>
   <translation>Nie można edytować warstwy '{layer}'. {reason}</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}': column '{column}' is virtual or joined, so it cannot take values.</source>
   <translation>Warstwa '{layer}': kolumna '{column}' jest wirtualna lub dołączona, więc nie przyjmuje wartości.</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>More</source>
   <translation>Więcej</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Pressure and vacuum</source>
   <translation>Ciśnienie i podciśnienie</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Junction</source>
   <translation>Węzeł połączeniowy</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Outfall</source>
   <translation>Wylot</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Circle</source>
   <translation>Kołowy</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Egg</source>
   <translation>Jajowy</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Rectangle</source>
   <translation>Prostokątny</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Yes</source>
   <translation>Tak</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>No</source>
   <translation>Nie</translation>
  </message>
  <message>
   <location filename="../layers/matching.py" />
   <source>{count} of {total} pipes can be calculated.</source>
   <translation>Przewody, które można obliczyć: {count} z {total}.</translation>
  </message>
  <message>
   <location filename="../layers/network_styles.py" />
   <source>no flow</source>
   <translation>brak przepływu</translation>
  </message>
  <message>
   <location filename="../layers/network_styles.py" />
   <source>Flat or rising</source>
   <translation>Poziomy lub z przeciwspadkiem</translation>
  </message>
  <message>
   <location filename="../layers/network_styles.py" />
   <source>Unknown</source>
   <translation>Brak danych</translation>
  </message>
  <message>
   <location filename="../layers/network_styles.py" />
   <source>Left out: abandoned, proposed or another system</source>
   <translation>Pominięty: nieczynny, projektowany lub z innego systemu</translation>
  </message>
  <message>
   <location filename="../layers/output.py" />
   <source>Layer '{layer}': its own column '{column}' is kept as '{renamed}'.</source>
   <translation>Warstwa '{layer}': jej własną kolumnę '{column}' zachowano jako '{renamed}'.</translation>
  </message>
  <message>
   <location filename="../layers/packages.py" />
   <source>it does not take the new table.</source>
   <translation>nie przyjmuje nowej tabeli.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}', feature {feature}: a vertex lies far off the map. Correct it, or the CRS.</source>
   <translation>Warstwa '{layer}', obiekt {feature}: wierzchołek leży daleko poza mapą. Popraw go albo układ współrzędnych.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' has no lines.</source>
   <translation>Warstwa '{layer}' nie zawiera linii.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}', feature {feature} lies {length} km from the routes.</source>
   <translation>Warstwa '{layer}': obiekt {feature} leży {length} km od tras.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}', feature {feature} is {length} km long.</source>
   <translation>Warstwa '{layer}': obiekt {feature} ma długość {length} km.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>At a spacing of {spacing:g} m there would be more than {limit} pipes. Look for a stray vertex or a wrong CRS, or work on one catchment at a time.</source>
   <translation>Przy rozstawie {spacing:g} m liczba przewodów przekroczyłaby {limit}. Poszukaj błędnego wierzchołka lub złego układu współrzędnych albo opracowuj zlewnie po kolei.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' has no column '{column}'. Set LEVEL_GROUND to one of: {columns}.</source>
   <translation>Warstwa '{layer}' nie ma kolumny '{column}'. Ustaw LEVEL_GROUND na jedną z: {columns}.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' has no column of ground levels. Set LEVEL_GROUND.</source>
   <translation>Warstwa '{layer}' nie ma kolumny rzędnych terenu. Ustaw LEVEL_GROUND.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' gives no pipe: its routes are too short for the snapping distance.</source>
   <translation>Z warstwy '{layer}' nie powstaje żaden przewód: jej trasy są za krótkie wobec tolerancji przyciągania.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Manholes</source>
   <translation>Studnie</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>The disk may be full.</source>
   <translation>Dysk może być pełny.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>The file, its folder or the table is read-only.</source>
   <translation>Plik, jego folder lub tabela są tylko do odczytu.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>Another program is writing to it.</source>
   <translation>Trwa zapis przez inny program.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>it is locked by another program, or by a layer that is being edited.</source>
   <translation>jest zablokowany przez inny program lub przez edytowaną warstwę.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>the disk is full or cannot be reached.</source>
   <translation>dysk jest pełny lub niedostępny.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>A constraint of the table does not allow the new values.</source>
   <translation>Ograniczenie tabeli nie dopuszcza nowych wartości.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>a feature breaks a rule of the table, such as a unique or a required value.</source>
   <translation>obiekt narusza regułę tabeli, np. wymóg wartości unikalnej lub obowiązkowej.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>The table has no room for more columns.</source>
   <translation>W tabeli nie ma miejsca na kolejne kolumny.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>It has been moved, renamed or deleted.</source>
   <translation>Źródło danych przeniesiono, usunięto lub zmieniono jego nazwę.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>Layer '{layer}' cannot be written. {reason}</source>
   <translation>Nie można zapisać warstwy '{layer}'. {reason}</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>Its driver reports: {words}</source>
   <translation>Sterownik zgłasza: {words}</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>Its driver gives no cause. Check that it is not read-only or in use, and that the disk has room.</source>
   <translation>Sterownik nie podaje przyczyny. Sprawdź, czy warstwa nie jest tylko do odczytu lub w użyciu i czy na dysku jest miejsce.</translation>
  </message>
  <message>
   <location filename="../layers/saving.py" />
   <source>Layer '{layer}' may keep some of the new values. Write the results again.</source>
   <translation>W warstwie '{layer}' mogła pozostać część nowych wartości. Zapisz wyniki ponownie.</translation>
  </message>
  <message>
   <location filename="../layers/saving.py" />
   <source>It did not read back as it was written.</source>
   <translation>Odczytane dane różnią się od zapisanych.</translation>
  </message>
  <message>
   <location filename="../layers/saving.py" />
   <source>{file} could not be put back. Its copy is in {folder}.</source>
   <translation>Nie udało się przywrócić pliku {file}. Jego kopia jest w {folder}.</translation>
  </message>
  <message>
   <location filename="../layers/stored.py" />
   <source>The style and the rules were not stored in {file}. {reason}</source>
   <translation>Styl i reguły nie zostały zapisane w {file}. {reason}</translation>
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Station that fails a check</source>
   <translation>Pompownia niespełniająca warunków</translation>
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Station that lacks data</source>
   <translation>Pompownia z brakami danych</translation>
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Anchor block</source>
   <translation>Blok oporowy</translation>
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Vacuum lift</source>
   <translation>Wznios</translation>
  </message>
  <message>
   <location filename="../layers/surveying.py" />
   <source>A further layer's columns are picked under 'Layers and columns' in the panel, or in a file of choices.</source>
   <translation>Kolumny dodatkowej warstwy wybiera się w oknie 'Warstwy i kolumny' w panelu albo w pliku wyboru kolumn.</translation>
  </message>
  <message>
   <location filename="../layers/terrain.py" />
   <source>Layer '{layer}' is a picture: its cells hold colours. Give a raster of heights as the DEM.</source>
   <translation>Warstwa '{layer}' jest obrazem: jej komórki zawierają kolory. Jako NMT podaj raster wysokości.</translation>
  </message>
  <message>
   <location filename="../layers/terrain.py" />
   <source>Layer '{layer}' has no grid of cells. Save it as a GeoTIFF, and give that as the DEM.</source>
   <translation>Warstwa '{layer}' nie ma siatki komórek. Zapisz ją jako GeoTIFF i podaj ten plik jako NMT.</translation>
  </message>
  <message>
   <location filename="../layers/terrain.py" />
   <source>Layer '{layer}' holds only whole numbers up to 255. Check that it is no hillshade or scan.</source>
   <translation>Warstwa '{layer}' zawiera tylko liczby całkowite do 255. Sprawdź, czy nie jest to cieniowanie rzeźby lub skan.</translation>
  </message>
  <message>
   <location filename="../layers/terrain.py" />
   <source>The DEM's heights may be in metres or in feet. Set DEM_UNIT.</source>
   <translation>Wysokości NMT mogą być w metrach lub w stopach. Ustaw DEM_UNIT.</translation>
  </message>
  <message>
   <location filename="../processing/analyse.py" />
   <source>Analyse a network</source>
   <translation>Analizuj sieć</translation>
  </message>
  <message>
   <location filename="../processing/analyse.py" />
   <source>Follows the network and works out flows, velocities, heads and station sizes. The outputs are copies of your layers with the results as new fields; the design itself is never changed.
Red pipes are slower than the least velocity. Grey pipes could not be checked, and their 'note' says why.
Pipes need a diameter and levels. Loads come from 'population', 'dwellings', 'area_ha' or 'q_point' on the manholes. Columns are found by name; pick them under the advanced parameters if yours differ.
The rules are the preset, with the rules file and then the least velocities laid over it.</source>
   <translation>Śledzi przebieg sieci, oblicza przepływy, prędkości i wysokości podnoszenia oraz wymiaruje pompownie. Powstają kopie warstw z wynikami w nowych polach; sam projekt nigdy nie jest zmieniany.
W przewodach czerwonych prędkość jest mniejsza od minimalnej. Przewodów szarych nie udało się sprawdzić, a przyczynę podaje ich pole 'note'.
Przewody muszą mieć średnicę i rzędne. Obciążenia pochodzą z pól 'population', 'dwellings', 'area_ha' lub 'q_point' studni. Kolumny są rozpoznawane po nazwach; jeśli twoje nazywają się inaczej, wskaż je w parametrach zaawansowanych.
Obowiązuje wybrany zestaw reguł, na który nakłada się plik reguł, a następnie prędkości minimalne.</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Assign loads</source>
   <translation>Przypisz obciążenia</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Puts the people of buildings or address points on the nearest manhole, or pipe, that can take them. A catchment's people and area go to the manholes within it, by the area nearest to each.
Without a column of people or dwellings, each building is one dwelling. Loads are added to those already there, unless you replace them. Whatever is too far away is listed among the problems.</source>
   <translation>Przypisuje mieszkańców budynków lub punktów adresowych do najbliższej studni lub przewodu, który może ich przyjąć. Mieszkańcy i powierzchnia zlewni trafiają do leżących w niej studni, proporcjonalnie do obszaru najbliższego każdej z nich.
Bez kolumny mieszkańców lub mieszkań każdy budynek liczy się jako jedno mieszkanie. Obciążenia są dodawane do istniejących, chyba że wybierzesz ich zastąpienie. Obiekty położone za daleko trafiają na listę problemów.</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Buildings</source>
   <translation>Budynki</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Catchments</source>
   <translation>Zlewnie</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>People in a building that gives no number</source>
   <translation>Liczba mieszkańców budynku, dla którego jej nie podano</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Connect buildings to</source>
   <translation>Przyłącz budynki do</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Greatest distance [m]</source>
   <translation>Maksymalna odległość [m]</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Replace the loads that are there</source>
   <translation>Zastąp istniejące obciążenia</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Leave out branches that carry no load</source>
   <translation>Pomiń gałęzie bez obciążenia</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Connections</source>
   <translation>Przyłącza</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Number assigned</source>
   <translation>Liczba przypisanych</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Number too far away</source>
   <translation>Liczba położonych za daleko</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Set BUILDINGS or CATCHMENTS.</source>
   <translation>Ustaw BUILDINGS lub CATCHMENTS.</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>{assigned} assigned, with {people:.0f} people; {unassigned} too far away.</source>
   <translation>Przypisano: {assigned} (liczba mieszkańców: {people:.0f}); za daleko: {unassigned}.</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>1 Prepare</source>
   <translation>1 Przygotowanie</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>2 Calculate</source>
   <translation>2 Obliczenia</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>3 Present</source>
   <translation>3 Prezentacja</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>4 Exchange</source>
   <translation>4 Wymiana danych</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Layers of results bring their rules, pumps and units. A rules file and the least velocities are laid over those rules; another preset replaces them.</source>
   <translation>Warstwy wyników wnoszą swoje reguły, pompy i jednostki. Plik reguł i prędkości minimalne są nakładane na te reguły; inny zestaw reguł je zastępuje.</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Coordinate system</source>
   <translation>Układ współrzędnych</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Digital elevation model</source>
   <translation>Numeryczny model terenu (NMT)</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Unit of the DEM's heights</source>
   <translation>Jednostka wysokości NMT</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Price table</source>
   <translation>Cennik</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Horizontal scale, 1 to</source>
   <translation>Skala pozioma, 1 do</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Vertical scale, 1 to</source>
   <translation>Skala pionowa, 1 do</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Paper</source>
   <translation>Format papieru</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Units of the fields</source>
   <translation>Jednostki pól</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Pump catalogue</source>
   <translation>Katalog pomp</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Without a catalogue, suggest generic pumps</source>
   <translation>Bez katalogu proponuj pompy przykładowe</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Further layers of pipes, such as force mains</source>
   <translation>Dodatkowe warstwy przewodów, np. rurociągi tłoczne</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Further layers of points, such as stations and outfalls</source>
   <translation>Dodatkowe warstwy punktów, np. pompownie i wyloty</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Unit of the diameters</source>
   <translation>Jednostka średnic</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Unit of the slopes</source>
   <translation>Jednostka spadków</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>System, where storm and foul are mixed</source>
   <translation>System, gdy kanały deszczowe i sanitarne są razem</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Include proposed pipes</source>
   <translation>Uwzględnij przewody projektowane</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>File of column choices</source>
   <translation>Plik wyboru kolumn</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Pipe column</source>
   <translation>Kolumna przewodów</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Manhole column</source>
   <translation>Kolumna studni</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Snapping distance [m]</source>
   <translation>Tolerancja przyciągania [m]</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Start from the rules and pumps stored with the pipes</source>
   <translation>Zacznij od reguł i pomp zapisanych z przewodami</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Preset</source>
   <translation>Zestaw reguł</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Rules file</source>
   <translation>Plik reguł</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Least velocity, gravity [m/s or ft/s]</source>
   <translation>Prędkość min., grawitacja [m/s lub ft/s]</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Least velocity, pressure [m/s or ft/s]</source>
   <translation>Prędkość min., rurociągi tłoczne [m/s lub ft/s]</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Number of problems</source>
   <translation>Liczba problemów</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Number of errors</source>
   <translation>Liczba błędów</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Stations</source>
   <translation>Pompownie</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Air valves, drains, anchors and lifts</source>
   <translation>Zawory na- i odpowietrzające, odwodnienia, bloki oporowe i wzniosy</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Number of under-velocity pipes</source>
   <translation>Liczba przewodów o za małej prędkości</translation>
  </message>
  <message>
   <location filename="../processing/check_network.py" />
   <source>Check and repair a network</source>
   <translation>Sprawdź i napraw sieć</translation>
  </message>
  <message>
   <location filename="../processing/check_network.py" />
   <source>Lists the problems of a network as points, and gives repaired copies of its layers: line ends snapped to their manholes, lines turned to the flow, 'from_node' and 'to_node' filled in, and single missing inverts interpolated. The 'repair' field says what was done to each pipe.
A pipe that truly rises is reported, not turned.</source>
   <translation>Zestawia problemy sieci jako punkty i tworzy naprawione kopie jej warstw: końce linii dociągnięte do studni, linie odwrócone zgodnie z przepływem, uzupełnione 'from_node' i 'to_node' oraz wyinterpolowane pojedyncze brakujące rzędne dna. Pole 'repair' podaje, co zrobiono z każdym przewodem.
Przewód z rzeczywistym przeciwspadkiem jest zgłaszany, a nie odwracany.</translation>
  </message>
  <message>
   <location filename="../processing/check_network.py" />
   <source>Pipes repaired: {count}.</source>
   <translation>Liczba naprawionych przewodów: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>{first} and {second} are the same file. Give each its own file, or its own table.</source>
   <translation>{first} i {second} to ten sam plik. Nadaj każdemu własny plik lub własną tabelę.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>the name '{table}' is kept for the file's own use.</source>
   <translation>nazwa '{table}' jest zastrzeżona na potrzeby samego pliku.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>it is locked, damaged or no database, so no table can be put into it.</source>
   <translation>jest zablokowany, uszkodzony lub nie jest bazą danych, więc nie można umieścić w nim tabeli.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>its '{table}' is not a vector layer.</source>
   <translation>jego tabela '{table}' nie jest warstwą wektorową.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>{parameter} would replace all of {file}, which also holds: {tables}. Name a table, or another file.</source>
   <translation>Wynik {parameter} zastąpiłby cały plik {file}, który zawiera też: {tables}. Podaj tabelę albo inny plik.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>{parameter} would replace all of {file}, which also holds: {tables}. Name another file.</source>
   <translation>Wynik {parameter} zastąpiłby cały plik {file}, który zawiera też: {tables}. Podaj inny plik.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>layer '{layer}' is being edited. Save or discard the edits, and stop editing.</source>
   <translation>warstwa '{layer}' jest edytowana. Zapisz lub odrzuć zmiany i zakończ edycję.</translation>
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Compare the vacuum methods</source>
   <translation>Porównaj metody obliczeń kanalizacji podciśnieniowej</translation>
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Analyses the vacuum sewers by the Airvac, Dolecki and Olszewski methods, and puts the results side by side for every vacuum station and pipe. The methods disagree widely; 'ratio' shows by how much.</source>
   <translation>Analizuje kanalizację podciśnieniową metodami Airvac, Doleckiego i Olszewskiego oraz zestawia wyniki dla każdej stacji próżniowej i każdego przewodu. Metody znacznie się różnią; skalę różnic pokazuje 'ratio'.</translation>
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Vacuum methods compared</source>
   <translation>Porównanie metod obliczeń kanalizacji podciśnieniowej</translation>
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Layer '{layer}' has no pipe whose 'kind' is vacuum.</source>
   <translation>Warstwa '{layer}' nie ma przewodu, którego 'kind' to vacuum.</translation>
  </message>
  <message>
   <location filename="../processing/create_layers.py" />
   <source>Create empty layers</source>
   <translation>Utwórz puste warstwy</translation>
  </message>
  <message>
   <location filename="../processing/create_layers.py" />
   <source>Makes empty pipe and manhole layers with every input field, forms, drop-down lists, units and running ids. Draw the pipes from manhole to manhole with snapping on, and leave blank what you do not know.</source>
   <translation>Tworzy puste warstwy przewodów i studni ze wszystkimi polami wejściowymi, formularzami, listami rozwijanymi, jednostkami i automatyczną numeracją. Rysuj przewody od studni do studni z włączonym przyciąganiem, a nieznane wartości pozostaw puste.</translation>
  </message>
  <message>
   <location filename="../processing/delivery.py" />
   <source>Set {parameter}.</source>
   <translation>Ustaw {parameter}.</translation>
  </message>
  <message>
   <location filename="../processing/delivery.py" />
   <source>the database cannot be reached, or does not take the table.</source>
   <translation>baza danych jest niedostępna lub nie przyjmuje tabeli.</translation>
  </message>
  <message>
   <location filename="../processing/delivery.py" />
   <source>{file} is not written, since another layer would take it for its own style and rules.</source>
   <translation>Nie zapisano pliku {file}, ponieważ inna warstwa uznałaby go za własny styl i reguły.</translation>
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Design a network</source>
   <translation>Zaprojektuj sieć</translation>
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Chooses the diameters, inverts and lift stations that are blank, at the least cost that meets the rules, and then analyses the result. Whatever is given stays as it is, so an extension can join an existing sewer.
Manholes need ground levels. A DEM fills in those that are missing, and keeps the cover between manholes.
'governs' says which rule set each pipe. A pipe that could reach the least velocity only by very deep digging stays red, with 'flush' set. Without a price table, the prices are illustrative.</source>
   <translation>Dobiera niepodane średnice, rzędne dna i pompownie pośrednie tak, aby spełnić reguły najmniejszym kosztem, a następnie analizuje wynik. Wartości zadane pozostają bez zmian, więc rozbudowę można włączyć do istniejącego kanału.
Studnie muszą mieć rzędne terenu. NMT uzupełnia brakujące i pozwala zachować przykrycie między studniami.
Pole 'governs' podaje, która reguła zdecydowała o każdym przewodzie. Przewód, który osiągnąłby prędkość minimalną tylko przy bardzo głębokim wykopie, pozostaje czerwony i ma ustawione 'flush'. Bez cennika ceny są przykładowe.</translation>
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Designing</source>
   <translation>Projektowanie</translation>
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Cost: {cost:.0f}.</source>
   <translation>Koszt: {cost:.0f}.</translation>
  </message>
  <message>
   <location filename="../processing/example.py" />
   <source>Example village</source>
   <translation>Przykładowa wieś</translation>
  </message>
  <message>
   <location filename="../processing/example.py" />
   <source>Makes a made-up village and analyses it: gravity streets, two pumping stations, a pressure district and a vacuum district. Its layers are valid input for every other algorithm.</source>
   <translation>Tworzy fikcyjną wieś i ją analizuje: ulice z kanałami grawitacyjnymi, dwie pompownie, rejon kanalizacji ciśnieniowej i rejon kanalizacji podciśnieniowej. Jej warstwy są poprawnymi danymi wejściowymi dla wszystkich pozostałych algorytmów.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>Export to DXF</source>
   <translation>Eksportuj do DXF</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>Writes the labelled plan and the profiles of all main branches, on named layers. The plan is in the pipes' own coordinates, or in local metres or feet if those are degrees. The profiles stand to its right.</source>
   <translation>Zapisuje plan z opisami oraz profile wszystkich głównych ciągów, na nazwanych warstwach. Plan jest we współrzędnych przewodów, a jeśli są to stopnie, w lokalnych metrach lub stopach. Profile leżą na prawo od niego.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>Include the profiles</source>
   <translation>Dołącz profile</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>DXF drawing</source>
   <translation>Rysunek DXF</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>The pipes are in degrees, so the plan is drawn in {unit} around their middle. To lay it over other drawings, reproject the pipes first.</source>
   <translation>Współrzędne przewodów są w stopniach, więc plan narysowano w jednostce {unit} wokół ich środka. Aby nałożyć go na inne rysunki, najpierw przelicz przewody do innego układu.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>In the pipes' CRS, lengths measured in CAD are {factor} times the true ones on the labels.</source>
   <translation>W układzie współrzędnych przewodów długości mierzone w CAD to rzeczywiste długości z opisów pomnożone przez {factor}.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>DXF has no name for the unit of the pipes' CRS ({size} m), so the drawing declares none.</source>
   <translation>DXF nie ma nazwy dla jednostki układu współrzędnych przewodów ({size} m), więc rysunek nie deklaruje żadnej.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>{count} pipes have no place and are missing from the plan, such as '{name}'.</source>
   <translation>Przewody bez położenia, których brak na planie: {count}, np. '{name}'.</translation>
  </message>
  <message>
   <location filename="../processing/export_epanet.py" />
   <source>Export to EPANET</source>
   <translation>Eksportuj do EPANET</translation>
  </message>
  <message>
   <location filename="../processing/export_epanet.py" />
   <source>Writes the pressure pipes and their pumps as an EPANET input file. Wet wells are reservoirs at their stop levels. On a shared main, only the pumps of the joint check are switched on.</source>
   <translation>Zapisuje przewody ciśnieniowe i ich pompy jako plik wejściowy EPANET. Zbiorniki czerpalne są rezerwuarami o zwierciadle na poziomie wyłączenia. Na wspólnym rurociągu włączone są tylko pompy ujęte w sprawdzeniu pracy równoległej.</translation>
  </message>
  <message>
   <location filename="../processing/export_epanet.py" />
   <source>EPANET model</source>
   <translation>Model EPANET</translation>
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>Export to SWMM</source>
   <translation>Eksportuj do SWMM</translation>
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>Writes an EPA SWMM 5 input file with the manholes, pipes, wet wells, pumps and force mains. Its constant inflows give the pipes the mean, dry-weather peak or design flow, as you choose.
What cannot be carried over, such as vacuum pipes and pipes that lack data, is listed among the problems.</source>
   <translation>Zapisuje plik wejściowy EPA SWMM 5 ze studniami, przewodami, zbiornikami czerpalnymi, pompami i rurociągami tłocznymi. Stałe dopływy dają w przewodach, zależnie od wyboru, przepływ średni, maksymalny pogody bezdeszczowej albo obliczeniowy.
To, czego nie da się przenieść, np. przewody podciśnieniowe i przewody z brakami danych, trafia na listę problemów.</translation>
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>Routing</source>
   <translation>Metoda transformacji przepływu</translation>
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>SWMM model</source>
   <translation>Model SWMM</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Size air flushing</source>
   <translation>Zwymiaruj płukanie sprężonym powietrzem</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Sizes a station that flushes a pressure main with compressed air: the flush flow and pressure, the air tank and the compressor. It is put at the manhole you name, or else at each branch end whose route is too slow or too stale. The second output shows how much of the main one flush clears.
A tank catalogue has the columns 'volume' and 'rating', and optionally 'model'. The flush time and tank pressure are in the [flushing] section of the rules.</source>
   <translation>Wymiaruje stację płuczącą rurociąg tłoczny sprężonym powietrzem: przepływ i ciśnienie płukania, zbiornik powietrza oraz sprężarkę. Stacja jest umieszczana we wskazanej studni, a jeśli jej nie wskazano – na każdej końcówce sieci, której trasa ma za małą prędkość lub za długi czas zatrzymania. Drugi wynik pokazuje, jaką część rurociągu oczyszcza jedno płukanie.
Katalog zbiorników ma kolumny 'volume' i 'rating' oraz opcjonalnie 'model'. Czas płukania i ciśnienie w zbiorniku podaje się w sekcji [flushing] reguł.</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Id of the manhole to flush from</source>
   <translation>Identyfikator studni, z której prowadzi się płukanie</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Tank catalogue</source>
   <translation>Katalog zbiorników</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Flushing stations</source>
   <translation>Stacje płuczące</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Cleared by one flush</source>
   <translation>Odcinki oczyszczane jednym płukaniem</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Number of flushing stations</source>
   <translation>Liczba stacji płuczących</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>No open pressure pipe leaves manhole '{name}'.</source>
   <translation>Ze studni '{name}' nie wychodzi żaden otwarty przewód ciśnieniowy.</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Flushing stations: {count}.</source>
   <translation>Liczba stacji płuczących: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/import_swmm.py" />
   <source>Import from SWMM</source>
   <translation>Importuj z SWMM</translation>
  </message>
  <message>
   <location filename="../processing/import_swmm.py" />
   <source>Reads an EPA SWMM 5 input file, in SI or US units, into pipe and manhole layers and a pump catalogue. Dry-weather flows, at the peak of their patterns, become 'q_point'.
What cannot be carried over, such as runoff, controls and weirs, is listed among the problems.</source>
   <translation>Wczytuje plik wejściowy EPA SWMM 5, w jednostkach SI lub US, do warstw przewodów i studni oraz katalogu pomp. Przepływy pogody bezdeszczowej, w szczycie swoich wzorców, stają się wartościami 'q_point'.
To, czego nie da się przenieść, np. spływ powierzchniowy, reguły sterowania i przelewy, jest wymienione wśród problemów.</translation>
  </message>
  <message>
   <location filename="../processing/import_swmm.py" />
   <source>Code page, if the file is not Unicode</source>
   <translation>Strona kodowa, jeśli plik nie jest w Unicode</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The rules stored with layer '{layer}' cannot be used. {reason} Switch STORED_RULES off.</source>
   <translation>Nie można użyć reguł zapisanych z warstwą '{layer}'. {reason} Wyłącz STORED_RULES.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>{parameter} is {value}, but layer '{layer}' was made with {stored}.</source>
   <translation>{parameter} ma wartość {value}, ale warstwę '{layer}' utworzono z wartością {stored}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was written in {stored} units. Set UNITS to {stored}.</source>
   <translation>Warstwę '{layer}' zapisano w jednostkach {stored}. Ustaw UNITS na {stored}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was written in {stored} units, and the other layer was not.</source>
   <translation>Warstwę '{layer}' zapisano w jednostkach {stored}, a drugą warstwę w innych.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>As stored with layer '{layer}': {settings}.</source>
   <translation>Zgodnie z zapisem w warstwie '{layer}': {settings}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Rules: the preset '{preset}', as stored with layer '{layer}'.</source>
   <translation>Reguły: zestaw '{preset}', zapisany z warstwą '{layer}'.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Rules: the preset '{preset}', as set in PRESET.</source>
   <translation>Reguły: zestaw '{preset}', ustawiony w PRESET.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Rules: the default preset.</source>
   <translation>Reguły: zestaw domyślny.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The stored rules change: {rules}.</source>
   <translation>Zapisane reguły zmieniają: {rules}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The rules file changes: {rules}.</source>
   <translation>Plik reguł zmienia: {rules}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The rules file changes nothing.</source>
   <translation>Plik reguł niczego nie zmienia.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The parameters change: {rules}.</source>
   <translation>Parametry zmieniają: {rules}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was made with other rules than this run uses. It has: {rules}.</source>
   <translation>Warstwę '{layer}' utworzono z innymi regułami niż używane w tych obliczeniach. Ma ona: {rules}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Switch STORED_RULES on to use them.</source>
   <translation>Włącz STORED_RULES, aby ich użyć.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was made with a pump catalogue, and this run uses none.</source>
   <translation>Warstwę '{layer}' utworzono z katalogiem pomp, a te obliczenia nie używają żadnego.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Switch STORED_RULES on to use it.</source>
   <translation>Włącz STORED_RULES, aby go użyć.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was made with the pumps of '{name}', which is gone. Set PUMP_CATALOGUE.</source>
   <translation>Warstwę '{layer}' utworzono z pompami z katalogu '{name}', którego już nie ma. Ustaw PUMP_CATALOGUE.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Pumps: {name}, as stored with layer '{layer}'.</source>
   <translation>Pompy: {name}, zgodnie z zapisem w warstwie '{layer}'.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Pumps: {name}.</source>
   <translation>Pompy: {name}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Generic pumps</source>
   <translation>Pompy przykładowe</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>{parameter}: a layer cannot be opened, or does not hold lines (pipes) or points (manholes).</source>
   <translation>{parameter}: warstwy nie można otworzyć albo nie zawiera ona linii (przewodów) lub punktów (studni).</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>{parameter}: the expression {expression} cannot be evaluated.</source>
   <translation>{parameter}: nie można obliczyć wyrażenia {expression}.</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>{parameter} cannot be '{value}'. Choose from: {choices}.</source>
   <translation>{parameter} nie może mieć wartości '{value}'. Wybierz spośród: {choices}.</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Reading {layer}</source>
   <translation>Wczytywanie: {layer}</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Writing {layer}</source>
   <translation>Zapisywanie: {layer}</translation>
  </message>
  <message>
   <location filename="../processing/layer_drafts.py" />
   <source>there is no such layer to append to.</source>
   <translation>nie ma takiej warstwy, do której można by dopisać dane.</translation>
  </message>
  <message>
   <location filename="../processing/layer_drafts.py" />
   <source>the format does not take these fields or features.</source>
   <translation>format nie przyjmuje tych pól lub obiektów.</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Match columns</source>
   <translation>Dopasuj kolumny</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Shows which of your columns is read as which input, in what unit, how sure that is and why, with the other candidates. Every other algorithm reads the layers in the same way.
To change a choice, pick the column under the advanced parameters. The picks and units that you set can be saved in a file, and used again on the next download.</source>
   <translation>Pokazuje, która kolumna jest odczytywana jako która dana wejściowa, w jakiej jednostce, z jaką pewnością i dlaczego, wraz z innymi możliwymi kolumnami. Wszystkie pozostałe algorytmy odczytują warstwy tak samo.
Aby zmienić wybór, wskaż kolumnę w parametrach zaawansowanych. Wybrane kolumny i jednostki można zapisać w pliku i użyć ich ponownie przy następnym pobraniu danych.</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Matched columns</source>
   <translation>Dopasowane kolumny</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Number of pipes that can be calculated</source>
   <translation>Liczba przewodów, które można obliczyć</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Number of inputs that are unsure</source>
   <translation>Liczba niepewnych danych wejściowych</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Matching the columns</source>
   <translation>Dopasowywanie kolumn</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>By its name, the features of layer '{layer}' are of the kind '{kind}'.</source>
   <translation>Według nazwy warstwy '{layer}' jej obiekty są rodzaju '{kind}'.</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Following the network</source>
   <translation>Śledzenie przebiegu sieci</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>These items have illustrative prices: {items}.</source>
   <translation>Te pozycje mają ceny przykładowe: {items}.</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Calculating</source>
   <translation>Obliczanie</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Layer '{layer}' holds results, but not the rules and units behind them. Check that these are the same.</source>
   <translation>Warstwa '{layer}' zawiera wyniki, ale nie reguły i jednostki, z którymi je obliczono. Sprawdź, czy są takie same.</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Layer '{layer}' shows {shown} under-velocity pipes, and this run finds {found}, not all the same. The rules, the manholes or the data differ from those that it was calculated with.</source>
   <translation>Liczba przewodów o za małej prędkości w warstwie '{layer}' to {shown}, a w tych obliczeniach {found}, i nie wszystkie się pokrywają. Reguły, studnie lub dane różnią się od tych, z którymi ją obliczono.</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Place manholes along routes</source>
   <translation>Rozmieść studnie wzdłuż tras</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Makes straight pipes and numbered manholes from drawn routes or streets: at junctions, at bends and at the greatest spacing, all directed to the outfall. Loops are opened where that follows the terrain best.
Ground levels come from a DEM, from points with known levels, or from the routes' Z. A gap in them is reported and left blank. Without an outfall, each group of routes drains to its lowest point.</source>
   <translation>Tworzy proste odcinki przewodów i ponumerowane studnie z narysowanych tras lub ulic: na połączeniach, na załamaniach i w maksymalnym rozstawie, ze wszystkimi przewodami skierowanymi do wylotu. Pierścienie są rozcinane tam, gdzie najlepiej odpowiada to ukształtowaniu terenu.
Rzędne terenu pochodzą z NMT, z punktów o znanych rzędnych albo ze współrzędnej Z tras. Luki w nich są zgłaszane i pozostają puste. Bez wylotu każda grupa tras odprowadza ścieki do swojego najniższego punktu.</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Routes</source>
   <translation>Trasy</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Outfalls</source>
   <translation>Wyloty</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Points with known ground levels</source>
   <translation>Punkty o znanych rzędnych terenu</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Their column of ground levels</source>
   <translation>Ich kolumna rzędnych terenu</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Greatest spacing [m]</source>
   <translation>Maksymalny rozstaw [m]</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Greatest distance of a pipe from its route [m]</source>
   <translation>Maksymalna odległość przewodu od trasy [m]</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Layer '{layer}': these features have a vertex off the map, and are left out: {features}.</source>
   <translation>Warstwa '{layer}': te obiekty mają wierzchołek poza mapą i zostały pominięte: {features}.</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Layer '{layer}': {count} points are not used, having no level or no route within {reach:g} m.</source>
   <translation>Warstwa '{layer}': nieużyte punkty: {count}; nie mają rzędnej albo trasy w odległości {reach:g} m.</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>{pipes} pipes and {manholes} manholes.</source>
   <translation>Liczba przewodów: {pipes}, liczba studni: {manholes}.</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Draws long profiles to scale: ground, pipes, manholes, water levels, grade lines and wet wells, with a band of figures below. Under-velocity pipes are red, and an unknown level is a gap.
With a start, it draws the way from there to the end, or to the outlet. Without one, it draws every main branch. Where a single pipe would not fit on a sheet, that branch gets a smaller scale.</source>
   <translation>Rysuje w skali profile podłużne: teren, przewody, studnie, poziomy ścieków, linie ciśnień i zbiorniki czerpalne, z tabelą danych poniżej. Przewody o za małej prędkości są czerwone, a nieznana rzędna daje przerwę.
Jeśli podano początek, rysuje drogę od niego do końca albo do wylotu. W przeciwnym razie rysuje każdy główny ciąg. Gdy pojedynczy przewód nie mieści się na arkuszu, dany ciąg otrzymuje mniejszą skalę.</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Id of the first manhole</source>
   <translation>Identyfikator pierwszej studni</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Id of the last manhole</source>
   <translation>Identyfikator ostatniej studni</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Number of sheets</source>
   <translation>Liczba arkuszy</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>There is no pipe with a length to draw.</source>
   <translation>Brak przewodu o znanej długości do narysowania.</translation>
  </message>
  <message>
   <location filename="../processing/profile_job.py" />
   <source>Set START too.</source>
   <translation>Ustaw także START.</translation>
  </message>
  <message>
   <location filename="../processing/profile_job.py" />
   <source>Drawing</source>
   <translation>Rysowanie</translation>
  </message>
  <message>
   <location filename="../processing/quantities.py" />
   <source>Bill of quantities</source>
   <translation>Przedmiar robót</translation>
  </message>
  <message>
   <location filename="../processing/quantities.py" />
   <source>Lists pipe lengths by kind, material and diameter, excavation and manholes by depth, bedding, backfill, stations, valves and energy, with their cost. Save it as .xlsx or .ods for a spreadsheet.
A price table has the columns 'item', 'size' and 'price'. Without one, the prices are illustrative.</source>
   <translation>Zestawia długości przewodów według rodzaju, materiału i średnicy, wykopy i studnie według głębokości, podsypkę, zasypkę, pompownie, zawory i energię wraz z kosztami. Aby otrzymać arkusz kalkulacyjny, zapisz wynik jako .xlsx lub .ods.
Cennik ma kolumny 'item', 'size' i 'price'. Bez niego ceny są przykładowe.</translation>
  </message>
  <message>
   <location filename="../processing/report.py" />
   <source>Calculation report</source>
   <translation>Raport z obliczeń</translation>
  </message>
  <message>
   <location filename="../processing/report.py" />
   <source>Writes the hydraulic calculation as one HTML file or as PDF: the rules, a map, the loads, the pipe tables, every station step by step, and a conclusion that lists what fails and what needs flushing.</source>
   <translation>Zapisuje obliczenia hydrauliczne jako jeden plik HTML lub jako PDF: reguły, mapę, obciążenia, tabele przewodów, każdą pompownię krok po kroku oraz wnioski z wykazem tego, co nie spełnia warunków i co wymaga płukania.</translation>
  </message>
  <message>
   <location filename="../processing/report.py" />
   <source>Title</source>
   <translation>Tytuł</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Apply the result styles</source>
   <translation>Zastosuj style wyników</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Gives layers that hold results their styles again. Nothing is calculated, and no data change.
The style 'verdict' draws under-velocity pipes red. 'capacity', 'full_velocity' and 'slope' need no loads, and 'depth' colours the manholes. 'auto' is the verdict, or capacity where the network has no loads. Left unset, a layer in the project keeps the style that was last chosen for it.</source>
   <translation>Przywraca style warstwom zawierającym wyniki. Nic nie jest obliczane, a dane się nie zmieniają.
Styl 'verdict' rysuje na czerwono przewody o za małej prędkości. 'capacity', 'full_velocity' i 'slope' nie wymagają obciążeń, a 'depth' koloruje studnie. 'auto' to ocena lub, gdy sieć nie ma obciążeń, przepustowość. Jeśli styl nie jest ustawiony, warstwa w projekcie zachowuje ostatnio wybrany dla niej styl.</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Map style</source>
   <translation>Styl mapy</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>The style '{style}' needs the layer {parameter}.</source>
   <translation>Styl '{style}' wymaga warstwy {parameter}.</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Layer '{layer}' holds no results. Analyse the network first.</source>
   <translation>Warstwa '{layer}' nie zawiera wyników. Najpierw przeanalizuj sieć.</translation>
  </message>
  <message>
   <location filename="../processing/typed_numbers.py" />
   <source>{parameter} cannot be '{value}'. It must be a plain number, {low:g} or more.</source>
   <translation>{parameter} nie może mieć wartości '{value}'. Musi to być zwykła liczba, co najmniej {low:g}.</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Write results into my layers</source>
   <translation>Zapisz wyniki w moich warstwach</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Analyses the network and adds or updates the result fields in your own layers. Where you have a column of the same name, ours gets the prefix sd_.
A layer in the project is left in edit mode, so that one Undo takes the change back. Any other layer is saved. If a layer cannot be edited, neither is changed.</source>
   <translation>Analizuje sieć i dodaje lub aktualizuje pola wyników w twoich warstwach. Jeśli masz już kolumnę o tej samej nazwie, pole wyniku otrzymuje przedrostek sd_.
Warstwa w projekcie pozostaje w trybie edycji, więc jedno polecenie Cofnij wycofuje zmianę. Każda inna warstwa jest zapisywana. Jeśli jednej z warstw nie można edytować, żadna nie jest zmieniana.</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Save the edits at once</source>
   <translation>Zapisz zmiany od razu</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Write sewer results</source>
   <translation>Zapis wyników obliczeń kanalizacji</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>These results come from a selection or a filter, and the pipes' notes say 'selection'. Other features keep any results that they had.</source>
   <translation>Te wyniki pochodzą z zaznaczenia lub filtra, a uwagi przewodów zawierają 'selection'. Pozostałe obiekty zachowują dotychczasowe wyniki.</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Layer '{layer}' was not saved, because an edit session was open. Save its edits yourself.</source>
   <translation>Warstwa '{layer}' nie została zapisana, ponieważ była w trybie edycji. Zapisz jej zmiany samodzielnie.</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Layer '{layer}' is not saved yet. Save its edits to keep the results, or undo them.</source>
   <translation>Warstwa '{layer}' nie jest jeszcze zapisana. Zapisz jej zmiany, aby zachować wyniki, albo je cofnij.</translation>
  </message>
  <message>
   <location filename="../ui/algorithm_dialog.py" />
   <source>The preset below replaces all rules of layer '{layer}', which has the preset '{preset}'.</source>
   <translation>Poniższy zestaw reguł zastępuje wszystkie reguły warstwy '{layer}', która ma zestaw '{preset}'.</translation>
  </message>
  <message>
   <location filename="../ui/applying.py" />
   <source>There is no manhole feature here to hold these values. Draw one first.</source>
   <translation>Nie ma tu obiektu studni, w którym można zapisać te wartości. Najpierw go narysuj.</translation>
  </message>
  <message>
   <location filename="../ui/applying.py" />
   <source>Size a station</source>
   <translation>Wymiarowanie pompowni</translation>
  </message>
  <message>
   <location filename="../ui/applying.py" />
   <source>This feature is in the further layer '{layer}'. Type the values into that layer's table.</source>
   <translation>Ten obiekt należy do dodatkowej warstwy '{layer}'. Wpisz wartości w tabeli tej warstwy.</translation>
  </message>
  <message>
   <location filename="../ui/calculation.py" />
   <source>The pump catalogue '{name}' cannot be opened. Choose another under the settings.</source>
   <translation>Nie można otworzyć katalogu pomp '{name}'. Wybierz inny w ustawieniach.</translation>
  </message>
  <message>
   <location filename="../ui/calculation.py" />
   <source>Calculating the sewer network</source>
   <translation>Obliczanie sieci kanalizacyjnej</translation>
  </message>
  <message>
   <location filename="../ui/match_table.py" />
   <source>Automatic</source>
   <translation>Automatycznie</translation>
  </message>
  <message>
   <location filename="../ui/match_table.py" />
   <source>Do not use</source>
   <translation>Nie używaj</translation>
  </message>
  <message>
   <location filename="../ui/match_table.py" />
   <source>Candidates: {columns}.</source>
   <translation>Możliwe kolumny: {columns}.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Size a station here</source>
   <translation>Zwymiaruj tu pompownię</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Layers and columns</source>
   <translation>Warstwy i kolumny</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Recalculate my layers</source>
   <translation>Przelicz moje warstwy</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Copy the sheet</source>
   <translation>Kopiuj arkusz</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Save the sheet as PDF</source>
   <translation>Zapisz arkusz jako PDF</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Sheet</source>
   <translation>Arkusz</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Problems ({count})</source>
   <translation>Problemy ({count})</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Calculating…</source>
   <translation>Obliczanie…</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Click a manhole, a station or a pipe. Shift-click a second manhole for the profile between them.</source>
   <translation>Kliknij studnię, pompownię lub przewód. Kliknij drugą studnię z klawiszem Shift, aby zobaczyć profil między nimi.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>These values are a trial. The layers are unchanged until you apply them.</source>
   <translation>To wartości próbne. Warstwy nie zmienią się, dopóki ich nie zastosujesz.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Layers: {layers}. Rules: {rules}.</source>
   <translation>Warstwy: {layers}. Reguły: {rules}.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Click where the main ends.</source>
   <translation>Kliknij miejsce, w którym kończy się rurociąg tłoczny.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>The layers have changed. Try again when the calculation is done.</source>
   <translation>Warstwy się zmieniły. Spróbuj ponownie po zakończeniu obliczeń.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Type the outlet level first.</source>
   <translation>Najpierw wpisz rzędną wylotu.</translation>
  </message>
  <message>
   <location filename="../ui/problem_model.py" />
   <source>Show more…</source>
   <translation>Pokaż więcej…</translation>
  </message>
  <message>
   <location filename="../ui/problem_view.py" />
   <source>Show notes</source>
   <translation>Pokaż uwagi</translation>
  </message>
  <message>
   <location filename="../ui/problem_view.py" />
   <source>No problems were found.</source>
   <translation>Nie znaleziono problemów.</translation>
  </message>
  <message>
   <location filename="../ui/problem_view.py" />
   <source>Click a problem to zoom to it. Double-click it for the feature's sheet.</source>
   <translation>Kliknij problem, aby przybliżyć do niego mapę. Kliknij dwukrotnie, aby otworzyć arkusz obiektu.</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Sewer design rules</source>
   <translation>Reguły projektowania kanalizacji</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Load…</source>
   <translation>Wczytaj…</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Save…</source>
   <translation>Zapisz…</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Start from a preset</source>
   <translation>Zacznij od zestawu reguł</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Rules are always metric. Presets are starting points, not claims of compliance. † marks a customary value that was not checked against a standard.</source>
   <translation>Reguły są zawsze w jednostkach metrycznych. Zestawy reguł są punktem wyjścia, a nie deklaracją zgodności z normami. † oznacza wartość zwyczajową, której nie sprawdzono z normą.</translation>
  </message>
  <message>
   <location filename="../ui/session.py" />
   <source>No pipe layer was found. Choose one under the settings, or run the example village.</source>
   <translation>Nie znaleziono warstwy przewodów. Wybierz ją w ustawieniach albo uruchom algorytm „Przykładowa wieś”.</translation>
  </message>
  <message>
   <location filename="../ui/session.py" />
   <source>The calculation was cancelled.</source>
   <translation>Obliczenia anulowano.</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Further pipes</source>
   <translation>Dodatkowe przewody</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Further points</source>
   <translation>Dodatkowe punkty</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Show every input</source>
   <translation>Pokaż wszystkie dane wejściowe</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Load choices…</source>
   <translation>Wczytaj wybór…</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Save choices…</source>
   <translation>Zapisz wybór…</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>None</source>
   <translation>Brak</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Choose a layer of pipes.</source>
   <translation>Wybierz warstwę przewodów.</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>{file} is not loaded, since it names columns that these layers lack: {columns}.</source>
   <translation>Nie wczytano pliku {file}, ponieważ wskazuje kolumny, których te warstwy nie mają: {columns}.</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>by the rules</source>
   <translation>wg reguł</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Well Ø</source>
   <translation>Ø zbiorn.</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Cycle</source>
   <translation>Cykl</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Rate</source>
   <translation>Wydajn.</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Main Ø</source>
   <translation>Ø rury</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Outlet</source>
   <translation>Wylot</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Pick the outlet</source>
   <translation>Wskaż wylot</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Apply</source>
   <translation>Zastosuj</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Reset</source>
   <translation>Przywróć</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Write these values to the layers, as an edit that can be undone</source>
   <translation>Zapisz te wartości w warstwach jako zmianę, którą można cofnąć</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Suggest one</source>
   <translation>Zaproponuj</translation>
  </message>
  <message>
   <location filename="../ui/style_button.py" />
   <source>The layer for this style is not set. Choose it under 'Layers and columns'.</source>
   <translation>Warstwa dla tego stylu nie jest ustawiona. Wybierz ją w oknie 'Warstwy i kolumny'.</translation>
  </message>
  <message>
   <location filename="../ui/style_button.py" />
   <source>Layer '{layer}' holds no results to draw. Press 'Recalculate my layers' first.</source>
   <translation>Warstwa '{layer}' nie zawiera wyników do narysowania. Najpierw naciśnij 'Przelicz moje warstwy'.</translation>
  </message>
  <message>
   <location filename="../ui/tools.py" />
   <source>Inspect a manhole, station or pipe</source>
   <translation>Zbadaj studnię, pompownię lub przewód</translation>
  </message>
 </context>
</TS>
