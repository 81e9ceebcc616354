<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine translation. -->
<TS version="2.1" language="sl_SI">
 <context>
  <name>SewerDesign</name>
  <message>
   <location filename="../core/basics/dependencies.py" />
   <source>Sewer Design needs the Python package {name}. On Windows, install python3-{name} with the OSGeo4W installer; on Debian or Ubuntu, run 'sudo apt install python3-{name}'; on macOS, run 'pip install {name}' with the Python of QGIS. Then restart QGIS.</source>
   <translation>Sewer Design potrebuje paket {name} za Python. V sistemu Windows namestite python3-{name} z namestitvenim programom OSGeo4W; v sistemu Debian ali Ubuntu zaženite 'sudo apt install python3-{name}'; v sistemu macOS zaženite 'pip install {name}' s Pythonom programa QGIS. Nato znova zaženite QGIS.</translation>
  </message>
  <message>
   <location filename="../core/basics/files.py" />
   <source>{file} cannot be read: {reason}.</source>
   <translation>Datoteke {file} ni mogoče prebrati: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/basics/files.py" />
   <source>{file} is larger than the limit of {limit:g} MB.</source>
   <translation>Datoteka {file} presega omejitev {limit:g} MB.</translation>
  </message>
  <message>
   <location filename="../core/basics/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} in še {count}</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Item</source>
   <translation>Postavka</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Description</source>
   <translation>Opis</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Material</source>
   <translation>Material</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Bore, or height</source>
   <translation>Notranji premer ali višina</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Depth up to</source>
   <translation>Globina do</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Quantity</source>
   <translation>Količina</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Unit</source>
   <translation>Enota</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Price</source>
   <translation>Cena</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Cost</source>
   <translation>Znesek</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Note</source>
   <translation>Opomba</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Gravity pipe</source>
   <translation>Gravitacijski kanal</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Pressure pipe</source>
   <translation>Tlačna cev</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Vacuum pipe</source>
   <translation>Vakuumska cev</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Excavation</source>
   <translation>Izkop</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Bedding and surround</source>
   <translation>Posteljica in obsip</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Backfill</source>
   <translation>Zasip</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Manhole</source>
   <translation>Jašek</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Pumping station</source>
   <translation>Črpališče</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Depth of pumping stations</source>
   <translation>Globina črpališč</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Pump on a shared main</source>
   <translation>Črpalka na skupnem tlačnem vodu</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Vacuum station</source>
   <translation>Vakuumska postaja</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Valve pit</source>
   <translation>Ventilski jašek</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Air valve</source>
   <translation>Zračnik</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Drain</source>
   <translation>Blatnik</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Energy over the years that count</source>
   <translation>Energija v obračunskem obdobju</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Total</source>
   <translation>Skupaj</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>{count} lack data and are not priced</source>
   <translation>brez podatkov, zato neovrednoteno: {count}</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>illustrative price</source>
   <translation>informativna cena</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>each</source>
   <translation>kos</translation>
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>incomplete: some items are not priced</source>
   <translation>nepopolno: nekatere postavke niso ovrednotene</translation>
  </message>
  <message>
   <location filename="../core/design/designer.py" />
   <source>Design needs ground levels. Set MANHOLE_GROUND to their column in '{layer}', or give a DEM.</source>
   <translation>Za projektiranje so potrebne kote terena. Nastavite MANHOLE_GROUND na njihov stolpec v sloju '{layer}' ali podajte DMV.</translation>
  </message>
  <message>
   <location filename="../core/design/prices.py" />
   <source>Size</source>
   <translation>Velikost</translation>
  </message>
  <message>
   <location filename="../core/design/prices.py" />
   <source>Table '{table}', row {row}: it needs an item and a price, no lower than that of a smaller size.</source>
   <translation>Tabela '{table}', vrstica {row}: potrebni sta postavka in cena, ki ni nižja od cene za manjšo velikost.</translation>
  </message>
  <message>
   <location filename="../core/design/prices.py" />
   <source>Table '{table}': there is no item '{item}'. Use: {items}.</source>
   <translation>Tabela '{table}': postavka '{item}' ne obstaja. Uporabite: {items}.</translation>
  </message>
  <message>
   <location filename="../core/exchange/epanet_export.py" />
   <source>Layer '{layer}' has no pressure pipe with a diameter and an outlet level.</source>
   <translation>Sloj '{layer}' nima nobene tlačne cevi s premerom in koto iztoka.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>{file}, line {line}: {problem}</source>
   <translation>{file}, vrstica {line}: {problem}</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>a value is missing.</source>
   <translation>manjka vrednost.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>'{value}' is not one of: {choices}.</source>
   <translation>'{value}' ni med možnostmi: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>'{value}' is not a number.</source>
   <translation>'{value}' ni število.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>{file} has no conduits. Is it a SWMM input file?</source>
   <translation>Datoteka {file} nima vodov. Ali je to vhodna datoteka SWMM?</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>there is no node '{name}'.</source>
   <translation>vozlišče '{name}' ne obstaja.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>node '{name}' is given twice.</source>
   <translation>vozlišče '{name}' je podano dvakrat.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>link '{name}' is given twice.</source>
   <translation>povezava '{name}' je podana dvakrat.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>conduit '{name}' has no cross-section.</source>
   <translation>vod '{name}' nima prečnega prereza.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>there is no curve '{name}'.</source>
   <translation>krivulja '{name}' ne obstaja.</translation>
  </message>
  <message>
   <location filename="../core/exchange/swmm_inflows.py" />
   <source>there is no pattern '{name}'.</source>
   <translation>vzorec '{name}' ne obstaja.</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>the least slope along the line's Z</source>
   <translation>najmanjši padec po koordinatah Z linije</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no upstream invert</source>
   <translation>ni gorvodne kote dna</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no downstream invert</source>
   <translation>ni dolvodne kote dna</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no length</source>
   <translation>ni dolžine</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>unknown section</source>
   <translation>neznan prerez</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no width</source>
   <translation>ni širine</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>unusable friction value</source>
   <translation>neuporabna vrednost hrapavosti</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>unusable number of barrels</source>
   <translation>neuporabno število vzporednih cevi</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>flow raised to the least flow</source>
   <translation>pretok povečan na najmanjši pretok</translation>
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>the depth of flow could not be found</source>
   <translation>globine vode ni bilo mogoče določiti</translation>
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>Building</source>
   <translation>Stavba</translation>
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>Connected to</source>
   <translation>Priključena na</translation>
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>People</source>
   <translation>Prebivalci</translation>
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>Distance</source>
   <translation>Razdalja</translation>
  </message>
  <message>
   <location filename="../core/matching/candidates.py" />
   <source>Layer '{layer}': '{field}' may be in: {columns}. {reason} Set {parameter} to the right column.</source>
   <translation>Sloj '{layer}': '{field}' je morda v: {columns}. {reason} Nastavite {parameter} na pravi stolpec.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>It holds words such as: {words}.</source>
   <translation>Vsebuje besede, kot so: {words}.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>The pipes that it would leave out are the only way on for others.</source>
   <translation>Cevi, ki bi jih izločil, so edina pot odtoka za druge.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>Its values are not known words for this input.</source>
   <translation>Njegove vrednosti niso znane besede za ta vhodni podatek.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>They disagree about some pipes.</source>
   <translation>Pri nekaterih ceveh se vrednosti ne ujemajo.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>It holds yes and no, and its name says of what.</source>
   <translation>Vsebuje vrednosti yes in no, njegovo ime pa pove, na kaj se nanašajo.</translation>
  </message>
  <message>
   <location filename="../core/matching/classes.py" />
   <source>Its name says so, but its values are not known.</source>
   <translation>Na to kaže njegovo ime, vendar njegove vrednosti niso znane.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>Layer '{layer}': its levels seem to be in feet. {reason} Set UNITS to us. If they are metres, say so in the headings of the levels, as in '{column} [m]'.</source>
   <translation>Sloj '{layer}': njegove kote so videti v čevljih. {reason} Nastavite UNITS na us. Če so v metrih, to navedite v naslovih stolpcev s kotami, na primer '{column} [m]'.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>Only then do they give the slopes in '{column}'.</source>
   <translation>Le tako dajo padce iz stolpca '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>The unit of '{column}' is '{unit}'.</source>
   <translation>Enota stolpca '{column}' je '{unit}'.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>The map's unit is the foot.</source>
   <translation>Enota karte je čevelj.</translation>
  </message>
  <message>
   <location filename="../core/matching/feet.py" />
   <source>The manholes would usually be {depth:length} deep.</source>
   <translation>Običajna globina jaškov bi bila {depth:length}.</translation>
  </message>
  <message>
   <location filename="../core/matching/friction.py" />
   <source>More than one column has such a name.</source>
   <translation>Tako ime ima več stolpcev.</translation>
  </message>
  <message>
   <location filename="../core/matching/friction.py" />
   <source>More than one column fits.</source>
   <translation>Ustreza več stolpcev.</translation>
  </message>
  <message>
   <location filename="../core/matching/friction.py" />
   <source>Its values are usual for Manning's n.</source>
   <translation>Njegove vrednosti so običajne za Manningov koeficient n.</translation>
  </message>
  <message>
   <location filename="../core/matching/ids.py" />
   <source>At {fit:.0%} of the pipes, these are the ids of the manholes at their ends.</source>
   <translation>Pri {fit:.0%} cevi so to oznake jaškov na njihovih koncih.</translation>
  </message>
  <message>
   <location filename="../core/matching/ids.py" />
   <source>At {fit:.0%} of the places where pipes meet, they name the same node.</source>
   <translation>Na {fit:.0%} stikov cevi navajata isto vozlišče.</translation>
  </message>
  <message>
   <location filename="../core/matching/ids.py" />
   <source>Its name says so, and its values differ from each other.</source>
   <translation>Na to kaže njegovo ime, vrednosti pa se ne ponavljajo.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>Its name says so.</source>
   <translation>Na to kaže njegovo ime.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>The levels of {meets:.0%} of the pipes meet those of a neighbour.</source>
   <translation>Kote {meets:.0%} cevi se ujemajo s kotami sosednje cevi.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>{falls:.0%} of the pipes fall, and the levels of {meets:.0%} meet those of a neighbour.</source>
   <translation>Padec je pri {falls:.0%} cevi, pri {meets:.0%} pa se kote ujemajo s kotami sosednje cevi.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>More than one pair of columns fits as the inverts.</source>
   <translation>Za kote dna ustreza več parov stolpcev.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>Depths and offsets of a pipe's ends are not read: turn them into levels.</source>
   <translation>Globine in odmiki koncev cevi se ne berejo: preračunajte jih v kote.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>By their names, most pipes would rise: the two columns may be swapped.</source>
   <translation>Glede na imeni bi bila večina cevi v protipadcu: stolpca sta morda zamenjana.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>They give a usual slope of {slope:.0%}, so their unit may be another.</source>
   <translation>Običajni padec po njiju je {slope:.0%}, zato je njuna enota morda drugačna.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>Their values do not fall and meet as inverts do.</source>
   <translation>Njune vrednosti ne padajo in se ne stikajo kot kote dna.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>They may as well be ground levels.</source>
   <translation>Prav tako so to lahko kote terena.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>Nothing shows to which end of a pipe it belongs.</source>
   <translation>Nič ne kaže, kateremu koncu cevi pripada.</translation>
  </message>
  <message>
   <location filename="../core/matching/inverts.py" />
   <source>The column that is read instead is blank.</source>
   <translation>Stolpec, ki se bere namesto njega, je prazen.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>Its values are those of the pipes' inverts.</source>
   <translation>Njegove vrednosti so enake kotam dna cevi.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>It lies under the ground, but may be any level.</source>
   <translation>Leži pod terenom, vendar je lahko katera koli kota.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>It falls along the pipes, and lies under the ground.</source>
   <translation>Pada vzdolž cevi in leži pod terenom.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>There are no inverts to test it against.</source>
   <translation>Ni kot dna, s katerimi bi ga lahko preverili.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>It lies about {depth:length} above the inverts.</source>
   <translation>Leži približno {depth:length} nad kotami dna.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>It is the ground less the inverts.</source>
   <translation>Je razlika med kotami terena in dna.</translation>
  </message>
  <message>
   <location filename="../core/matching/manhole_levels.py" />
   <source>Its values are too large for depths.</source>
   <translation>Njegove vrednosti so prevelike za globine.</translation>
  </message>
  <message>
   <location filename="../core/matching/matcher.py" />
   <source>A load is read only by a usual name.</source>
   <translation>Obremenitev se bere le iz stolpca z običajnim imenom.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Its values are standard sizes, and grow downstream.</source>
   <translation>Njegove vrednosti so standardne dimenzije in dolvodno naraščajo.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>{columns} may hold the bores.</source>
   <translation>Notranji premeri so morda v: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Its values are standard sizes, but nothing else speaks for it.</source>
   <translation>Njegove vrednosti so standardne dimenzije, vendar nič drugega ne kaže nanj.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>It holds outside diameters, which would give too high capacities.</source>
   <translation>Vsebuje zunanje premere, ki bi dali prevelike pretočnosti.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>It differs from the column that is read.</source>
   <translation>Razlikuje se od stolpca, ki se bere.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Its values are the sizes of sewers only in {unit}.</source>
   <translation>Njegove vrednosti ustrezajo dimenzijam kanalov le v enoti {unit}.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Layer '{layer}': the diameters in '{column}' are mostly about {usual:g}, too odd to be {unit}. Set DIAMETER_UNIT to their unit, UNITS to us, or PIPE_DIAMETER to another column.</source>
   <translation>Sloj '{layer}': premeri v '{column}' so večinoma okoli {usual:g}, kar za enoto {unit} ni verjetno. Nastavite DIAMETER_UNIT na njihovo enoto, UNITS na us ali PIPE_DIAMETER na drug stolpec.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Its values do not go with the bores.</source>
   <translation>Njegove vrednosti se ne skladajo z notranjimi premeri.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>It gives the egg-shaped pipes their proportions.</source>
   <translation>Jajčastim cevem daje prava razmerja.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>Nothing shows which size is the width and which the height.</source>
   <translation>Nič ne kaže, katera mera je širina in katera višina.</translation>
  </message>
  <message>
   <location filename="../core/matching/sizes.py" />
   <source>It is the bore, except in a few pipes.</source>
   <translation>Enak je notranjemu premeru, razen pri nekaj ceveh.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It agrees with the lines, which are measured instead.</source>
   <translation>Ujema se z linijami, ki se merijo namesto njega.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It differs from the lines, which are measured instead.</source>
   <translation>Razlikuje se od linij, ki se merijo namesto njega.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It gives the lines' lengths in {unit}.</source>
   <translation>Podaja dolžine linij v enoti {unit}.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It is {ratio:.2f} times the true length of every line, as if measured on a web map.</source>
   <translation>Znaša {ratio:.2f}-kratnik prave dolžine vsake linije, kot bi bil izmerjen na spletni karti.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It is the fall over the length.</source>
   <translation>Je količnik višinske razlike in dolžine.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>It is not the fall over the length, which is used instead.</source>
   <translation>Ni količnik višinske razlike in dolžine, ki se uporabi namesto njega.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>'{columns}' may hold slopes, but no levels show its unit. Set SLOPE_UNIT to use it.</source>
   <translation>Padci so morda v '{columns}', vendar ni kot, ki bi pokazale njihovo enoto. Za uporabo nastavite SLOPE_UNIT.</translation>
  </message>
  <message>
   <location filename="../core/matching/slopes.py" />
   <source>'{columns}' may hold slopes. Set PIPE_SLOPE_PM and SLOPE_UNIT to use one.</source>
   <translation>Padci so morda v '{columns}'. Za uporabo enega od stolpcev nastavite PIPE_SLOPE_PM in SLOPE_UNIT.</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>picked</source>
   <translation>izbrano</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>sure</source>
   <translation>zanesljivo</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>likely</source>
   <translation>verjetno</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>unsure</source>
   <translation>negotovo</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>not used</source>
   <translation>ni uporabljeno</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>not found</source>
   <translation>ni najdeno</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Layer</source>
   <translation>Sloj</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Input</source>
   <translation>Vhodni podatek</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Column</source>
   <translation>Stolpec</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Certainty</source>
   <translation>Zanesljivost</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Reason</source>
   <translation>Razlog</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Other candidates</source>
   <translation>Drugi možni stolpci</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Sample values</source>
   <translation>Primeri vrednosti</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>No column has a name or values that fit.</source>
   <translation>Noben stolpec nima ustreznega imena ali vrednosti.</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>as in the heading</source>
   <translation>kot v naslovu stolpca</translation>
  </message>
  <message>
   <location filename="../core/matching/table.py" />
   <source>Columns of '{layer}': {columns}.</source>
   <translation>Stolpci sloja '{layer}': {columns}.</translation>
  </message>
  <message>
   <location filename="../core/network/build.py" />
   <source>Nodes</source>
   <translation>Vozlišča</translation>
  </message>
  <message>
   <location filename="../core/network/build.py" />
   <source>Layer '{layer}' has no pipes.</source>
   <translation>Sloj '{layer}' nima cevi.</translation>
  </message>
  <message>
   <location filename="../core/network/build.py" />
   <source>Layer '{layer}': no column was found for {fields}. Set {parameters} under the advanced parameters, or use 'Layers and columns' in the panel.</source>
   <translation>Sloj '{layer}': ni najdenega stolpca za {fields}. Med naprednimi parametri nastavite {parameters} ali pa na plošči uporabite 'Sloji in stolpci'.</translation>
  </message>
  <message>
   <location filename="../core/network/model.py" />
   <source>Layer '{layer}' has no manhole '{name}'.</source>
   <translation>Sloj '{layer}' nima jaška '{name}'.</translation>
  </message>
  <message>
   <location filename="../core/network/outcome.py" />
   <source>{count} lack a usable value in {columns}</source>
   <translation>brez uporabne vrednosti v {columns}: {count}</translation>
  </message>
  <message>
   <location filename="../core/network/paths.py" />
   <source>No pipe leaves manhole '{name}'.</source>
   <translation>Iz jaška '{name}' ne vodi nobena cev.</translation>
  </message>
  <message>
   <location filename="../core/network/paths.py" />
   <source>No pipes join manholes '{start}' and '{end}'.</source>
   <translation>Jaškov '{start}' in '{end}' ne povezujejo cevi.</translation>
  </message>
  <message>
   <location filename="../core/network/use.py" />
   <source>abandoned</source>
   <translation>opuščena</translation>
  </message>
  <message>
   <location filename="../core/network/use.py" />
   <source>proposed</source>
   <translation>načrtovana</translation>
  </message>
  <message>
   <location filename="../core/network/use.py" />
   <source>of another system</source>
   <translation>iz drugega sistema</translation>
  </message>
  <message>
   <location filename="../core/present/comparison.py" />
   <source>Station or pipe</source>
   <translation>Postaja ali cev</translation>
  </message>
  <message>
   <location filename="../core/present/comparison.py" />
   <source>Field</source>
   <translation>Polje</translation>
  </message>
  <message>
   <location filename="../core/present/comparison.py" />
   <source>What is compared</source>
   <translation>Primerjana količina</translation>
  </message>
  <message>
   <location filename="../core/present/comparison.py" />
   <source>Largest over smallest</source>
   <translation>Razmerje med največjo in najmanjšo vrednostjo</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>System from the stop level</source>
   <translation>Cevovod pri koti izklopa</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>System from the start level</source>
   <translation>Cevovod pri koti vklopa</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>Design point</source>
   <translation>Računska točka</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>Duty at stop</source>
   <translation>Del. točka, izklop</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>Duty at start</source>
   <translation>Del. točka, vklop</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/curves.py" />
   <source>With others running</source>
   <translation>Skupno delovanje</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>too slow</source>
   <translation>prepočasen tok</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>sound</source>
   <translation>ustreza</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>fails another check</source>
   <translation>druga neustreznost</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>flat or rising</source>
   <translation>vodoravna ali v protipadcu</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>not checked</source>
   <translation>ni preverjeno</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/plan.py" />
   <source>pressure or vacuum</source>
   <translation>tlak ali vakuum</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Chainage</source>
   <translation>Stacionaža</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Ground</source>
   <translation>Teren</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Invert</source>
   <translation>Kota dna</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Depth</source>
   <translation>Globina</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Diameter</source>
   <translation>Premer</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Slope</source>
   <translation>Padec</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Design flow</source>
   <translation>Računski pretok</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Velocity</source>
   <translation>Hitrost</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Water level</source>
   <translation>Gladina</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Grade line</source>
   <translation>Tlačna črta</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/profile.py" />
   <source>Long profile, sheet {number} of {count}</source>
   <translation>Vzdolžni profil, list {number} od {count}</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Main</source>
   <translation>Tlačni vod</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Groundwater</source>
   <translation>Podtalnica</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Inlet</source>
   <translation>Vtok</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Alarm</source>
   <translation>Alarm</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Start</source>
   <translation>Vklop</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Stop</source>
   <translation>Izklop</translation>
  </message>
  <message>
   <location filename="../core/present/drawing/well.py" />
   <source>Floor</source>
   <translation>Dno</translation>
  </message>
  <message>
   <location filename="../core/present/filled_copy.py" />
   <source>Layer '{layer}': the unusable values of '{column}' are kept in '{kept}'.</source>
   <translation>Sloj '{layer}': neuporabne vrednosti iz '{column}' so shranjene v '{kept}'.</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Verdict, or capacity without loads</source>
   <translation>Ocena ali, brez obremenitev, prevodnost</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Verdict</source>
   <translation>Ocena</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Capacity</source>
   <translation>Prevodnost</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Full-bore velocity</source>
   <translation>Hitrost pri polnem profilu</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Depth of manholes</source>
   <translation>Globina jaškov</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>under {limit:g} {unit}</source>
   <translation>pod {limit:g} {unit}</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>{limit:g} {unit} and over</source>
   <translation>{limit:g} {unit} in več</translation>
  </message>
  <message>
   <location filename="../core/present/map_styles.py" />
   <source>Without loads, a map of the results shows capacity. For full-bore velocity, slope or depth, run 'Apply the result styles' and set STYLE, or use 'Map style' in the panel.</source>
   <translation>Brez obremenitev karta rezultatov prikazuje prevodnost. Za hitrost pri polnem profilu, padec ali globino zaženite 'Uporabi sloge rezultatov' in nastavite STYLE ali pa na plošči uporabite 'Slog karte'.</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>judged by its worst stretch</source>
   <translation>ocenjena po najslabšem odseku</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>Pipes: {pipes} ({length:length}). Stations: {stations}. People: {people:people}. Outlets: {outlets}, with a mean flow of {flow:flow}.</source>
   <translation>Število cevi: {pipes} ({length:length}). Število črpališč: {stations}. Število prebivalcev: {people:people}. Število iztokov: {outlets}, s srednjim pretokom {flow:flow}.</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>Pipes by status: {counts}.</source>
   <translation>Cevi po stanju: {counts}.</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>Pipes left out: {counts}.</source>
   <translation>Izpuščene cevi: {counts}.</translation>
  </message>
  <message>
   <location filename="../core/present/outputs.py" />
   <source>Stations by status: {counts}.</source>
   <translation>Črpališča po stanju: {counts}.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>'{first}' and '{second}' are unknown, so this pipe is not checked. Its flow passes on. Fill them in.</source>
   <translation>Vrednosti '{first}' in '{second}' nista znani, zato ta cev ni preverjena. Njen pretok se prenese naprej. Vnesite ju.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>'{first}' and '{second}' are 0, far from the levels around them, and are taken as unknown. Fill in the true levels.</source>
   <translation>Vrednosti '{first}' in '{second}' sta 0, kar močno odstopa od sosednjih kot, zato se štejeta za neznani. Vnesite pravi koti.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>'{first}' and '{second}' hold {value}, which stands for unknown and is taken as such.</source>
   <translation>'{first}' in '{second}' vsebujeta {value}, kar pomeni neznano vrednost in se tako tudi upošteva.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>Errors: {error}. Warnings: {warning}. Notes: {note}.</source>
   <translation>Napake: {error}. Opozorila: {warning}. Opombe: {note}.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>Manhole {node} has several outlets, taken to carry: {shares}. Fill in 'split' to say otherwise.</source>
   <translation>Jašek {node} ima več iztokov; privzeti deleži so: {shares}. Za drugačno delitev vnesite 'split'.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>Manhole '{node}' is not in the manhole layer. These pipes are connected by position: {pipes}.</source>
   <translation>Jaška '{node}' ni v sloju jaškov. Te cevi so povezane po legi: {pipes}.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>Pipes {pipes} meet here, and name manholes that are not in the manhole layer: '{node}'.</source>
   <translation>Tu je stik cevi {pipes}, navedenih jaškov pa ni v sloju jaškov: '{node}'.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_rows.py" />
   <source>This pipe is not checked, and its flow passes on.</source>
   <translation>Ta cev ni preverjena, njen pretok pa se prenese naprej.</translation>
  </message>
  <message>
   <location filename="../core/present/problem_table.py" />
   <source>({count} more like it)</source>
   <translation>(še podobnih: {count})</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Air flushing from here</source>
   <translation>Izpiranje z zrakom od tu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Flush flow</source>
   <translation>Pretok izpiranja</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Flush pressure</source>
   <translation>Tlak izpiranja</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Air tank needed</source>
   <translation>Potrebna tlačna posoda</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Compressor's free air</source>
   <translation>Zmogljivost kompresorja (prosti zrak)</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>Tank: {tank}.</source>
   <translation>Posoda: {tank}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>No tank in the generic table is large enough.</source>
   <translation>Nobena posoda v splošni tabeli ni dovolj velika.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/flushing.py" />
   <source>One flush clears {cleared:length} of the {route:length} to the outlet ({share:percent}).</source>
   <translation>Eno izpiranje očisti {cleared:length} od skupno {route:length} do iztoka ({share:percent}).</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Loads and flows</source>
   <translation>Obremenitve in pretoki</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Mean flow: people, point inflows and infiltration</source>
   <translation>Srednji pretok: prebivalci, točkovni dotoki in tuje vode</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Loads that are pumped here arrive at the pumps' rate. The peak is worked out from the rest.</source>
   <translation>Prečrpane obremenitve dotekajo sem s pretokom črpalk. Konica je izračunana iz preostalih.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Domestic peak</source>
   <translation>Konični odtok iz gospodinjstev</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/loads.py" />
   <source>Dry-weather peak flow</source>
   <translation>Konični sušni odtok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Reynolds number</source>
   <translation>Reynoldsovo število</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>laminar</source>
   <translation>laminarni tok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Friction factor ({law})</source>
   <translation>Koeficient trenja ({law})</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Friction loss</source>
   <translation>Linijske izgube</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Local losses</source>
   <translation>Lokalne izgube</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Flow in each barrel</source>
   <translation>Pretok v vsaki vzporedni cevi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Σζ is the rule's default, since no fittings are given.</source>
   <translation>Σζ je privzeta vrednost iz pravil, ker fazonski kosi in armature niso podani.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Fittings: {fittings}.</source>
   <translation>Fazonski kosi in armature: {fittings}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Flow: the rate of the one pump above</source>
   <translation>Pretok: enak pretoku edine gorvodne črpalke</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Mean share of the time that a pump runs</source>
   <translation>Srednji delež časa delovanja črpalke</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Mean rate of a running pump</source>
   <translation>Srednji pretok delujoče črpalke</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Pumps running, of {count:.0f}</source>
   <translation>Število delujočih črpalk od skupno {count:.0f}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Shared flow ({method})</source>
   <translation>Pretok v skupnem vodu ({method})</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Flow, within its bounds</source>
   <translation>Pretok z upoštevanimi mejami</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Barrels</source>
   <translation>Vzporedne cevi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>Pipe</source>
   <translation>Cev</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/main.py" />
   <source>{count} more pipes lose {loss:length}.</source>
   <translation>Izgube v preostalih ceveh ({count}) znašajo {loss:length}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Valve pit {name}</source>
   <translation>Ventilski jašek {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Manhole {name}</source>
   <translation>Jašek {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Upstream: {count} pipes, {length:length}, {people:people} people.</source>
   <translation>Gorvodno: število cevi {count}, dolžina {length:length}, število prebivalcev {people:people}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Depth to the lowest invert</source>
   <translation>Globina do najnižjega dna</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Pipes in</source>
   <translation>Dotočne cevi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Pipes out</source>
   <translation>Odtočne cevi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/manhole.py" />
   <source>Route to the vacuum station</source>
   <translation>Trasa do vakuumske postaje</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/model.py" />
   <source>at least {limit}</source>
   <translation>najmanj {limit}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/model.py" />
   <source>at most {limit}</source>
   <translation>največ {limit}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/model.py" />
   <source>✓ The checks pass, but read the warnings below.</source>
   <translation>✓ Pogoji so izpolnjeni, vendar preberite spodnja opozorila.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Pump</source>
   <translation>Črpalka</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Two equal pumps alternate, one of them a full standby.</source>
   <translation>Dve enaki črpalki delujeta izmenično, ena od njiju je polna rezerva.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>The bore of {bore:diameter} needs pumps with a grinder.</source>
   <translation>Notranji premer {bore:diameter} zahteva črpalke s sekalnikom.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Installed: {model}.</source>
   <translation>Vgrajena: {model}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Suggested: {model}.</source>
   <translation>Predlagana: {model}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>This curve is generic, not a maker's. Check a real pump before you order.</source>
   <translation>Ta karakteristika je splošna in ni proizvajalčeva. Pred naročilom preverite dejansko črpalko.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty flow at the stop level</source>
   <translation>Pretok v delovni točki pri koti izklopa</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty head at the stop level</source>
   <translation>Črpalna višina v delovni točki pri koti izklopa</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty flow at the start level</source>
   <translation>Pretok v delovni točki pri koti vklopa</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty flow with others running</source>
   <translation>Pretok pri skupnem delovanju</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Duty head with others running</source>
   <translation>Črpalna višina pri skupnem delovanju</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Running with it: {names}.</source>
   <translation>Hkrati z njo v obratovanju: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Velocity at that flow</source>
   <translation>Hitrost pri tem pretoku</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Volume needed with this pump</source>
   <translation>Potrebna prostornina s to črpalko</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>fits</source>
   <translation>ustreza</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>too little flow</source>
   <translation>premajhen pretok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>too little head</source>
   <translation>premajhna črpalna višina</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>off its curve</source>
   <translation>zunaj karakteristike</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>too fast</source>
   <translation>prehiter tok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>no grinder</source>
   <translation>brez sekalnika</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Operation</source>
   <translation>Obratovanje</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Inflow that starts the pumps most often</source>
   <translation>Dotok, pri katerem so vklopi črpalk najpogostejši</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Most starts per hour</source>
   <translation>Največje število vklopov na uro</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Run time per day</source>
   <translation>Dnevni čas obratovanja</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Power</source>
   <translation>Moč</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Power, at an assumed efficiency</source>
   <translation>Moč pri predpostavljenem izkoristku</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Energy per year</source>
   <translation>Letna poraba energije</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Mean sewage flow</source>
   <translation>Srednji pretok odpadne vode</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Retention in the well</source>
   <translation>Zadrževalni čas v bazenu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Retention in the main</source>
   <translation>Zadrževalni čas v tlačnem vodu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Retention in the main: each pipe's volume over its mean flow, summed</source>
   <translation>Zadrževalni čas v tlačnem vodu: vsota količnikov prostornine in srednjega pretoka vseh cevi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Surge in pipe {name}</source>
   <translation>Vodni udar v cevi {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Wave speed</source>
   <translation>Hitrost tlačnega vala</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Surge head at a sudden stop</source>
   <translation>Višina vodnega udara ob nenadni ustavitvi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Highest pressure</source>
   <translation>Največji tlak</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>The pipe's class is unknown, so this is not checked. Fill in 'pn' or 'sdr'.</source>
   <translation>Tlačni razred cevi ni znan, zato to ni preverjeno. Vnesite 'pn' ali 'sdr'.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Shaft</source>
   <translation>Jašek črpališča</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Height from floor to ground</source>
   <translation>Višina od dna do terena</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>In rings: {rings} = {height:length}.</source>
   <translation>Iz obročev: {rings} = {height:length}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Flotation is not checked, since 'gw_level' is blank.</source>
   <translation>Varnost proti vzgonu ni preverjena, ker je polje 'gw_level' prazno.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>The groundwater is below the shaft.</source>
   <translation>Podtalnica je pod dnom jaška.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Weight of the empty shaft</source>
   <translation>Teža praznega jaška</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Uplift</source>
   <translation>Vzgon</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/operation.py" />
   <source>Weight over uplift</source>
   <translation>Razmerje med težo in vzgonom</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✓ The pipe passes every check.</source>
   <translation>✓ Cev izpolnjuje vse pogoje.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>? The pipe lacks data.</source>
   <translation>? Za cev manjkajo podatki.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>? The pipe is flat or rises.</source>
   <translation>? Cev je vodoravna ali v protipadcu.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>? No flow reaches the pipe.</source>
   <translation>? V cev ni dotoka.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The design flow is above the pipe's capacity.</source>
   <translation>✗ Računski pretok presega prevodnost cevi.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The flow is too slow to keep the pipe clean.</source>
   <translation>✗ Hitrost je premajhna za samočiščenje cevi.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The pipe runs too full.</source>
   <translation>✗ Polnitev cevi je prevelika.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The flow is too fast.</source>
   <translation>✗ Hitrost je prevelika.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>✗ The wall shear is too low.</source>
   <translation>✗ Strižna napetost ob steni je premajhna.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Pipe {name}</source>
   <translation>Cev {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>? The pipe is left out.</source>
   <translation>? Cev je izpuščena.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>From {up} to {down}: {length:length}, bore {bore:diameter}.</source>
   <translation>Od {up} do {down}: {length:length}, notranji premer {bore:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>{count:count} barrels share the flow. Areas and capacities are their sum.</source>
   <translation>Število vzporednih cevi, ki si delijo pretok: {count:count}. Površine in prevodnosti so seštete.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Pressure main</source>
   <translation>Tlačni vod</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Grade line downstream</source>
   <translation>Dolvodna kota tlačne črte</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Grade line upstream</source>
   <translation>Gorvodna kota tlačne črte</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Highest working pressure</source>
   <translation>Največji delovni tlak</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Uniform flow</source>
   <translation>Enakomerni tok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Velocity when full</source>
   <translation>Hitrost pri polnem profilu</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Capacity when full</source>
   <translation>Prevodnost polnega profila</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Fill at dry-weather peak, solved so that A · v = Q</source>
   <translation>Polnitev pri koničnem sušnem odtoku, določena iz pogoja A · v = Q</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Wall shear</source>
   <translation>Strižna napetost ob steni</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Fill at design flow</source>
   <translation>Polnitev pri računskem pretoku</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Velocity at design flow</source>
   <translation>Hitrost pri računskem pretoku</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Why it is red, and what would cure it</source>
   <translation>Zakaj je cev rdeča in kako to odpraviti</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>It runs at {velocity:velocity}, below the least velocity of {limit:velocity}.</source>
   <translation>Hitrost je {velocity:velocity}, kar je manj od najmanjše hitrosti {limit:velocity}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>A bore of at most {bore:diameter} would cure it.</source>
   <translation>Težavo bi odpravil notranji premer največ {bore:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>A flow of {flow:flow} would cure it.</source>
   <translation>Težavo bi odpravil pretok {flow:flow}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>A slope of {slope:slope} would cure it: {fall:length} more fall.</source>
   <translation>Težavo bi odpravil padec {slope:slope}: za {fall:length} večja višinska razlika.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>A bore of {bore:diameter} would cure it.</source>
   <translation>Težavo bi odpravil notranji premer {bore:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/pipe.py" />
   <source>Otherwise it needs regular flushing.</source>
   <translation>Sicer je potrebno redno izpiranje.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/profile.py" />
   <source>Profile from {start} to {end}</source>
   <translation>Vzdolžni profil od {start} do {end}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/profile.py" />
   <source>Only the first {count} pipes are shown here. The Long profile algorithm draws them all.</source>
   <translation>Tu so prikazane le prve cevi ({count}). Vse izriše algoritem Vzdolžni profil.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Hydraulic calculation</source>
   <translation>Hidravlični izračun</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Layers: {layers}.</source>
   <translation>Sloji: {layers}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Flow is steady and uniform, without backwater or storm runoff. To check a step, put its values in SI base units.</source>
   <translation>Tok je stalen in enakomeren, brez zajezitve in padavinskega odtoka. Za preverjanje koraka vstavite vrednosti v osnovnih enotah SI.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that give no people of their own are assumed to have {count:g} for each km.</source>
   <translation>Za cevi brez lastnega podatka o prebivalcih je privzeto število prebivalcev na km: {count:g}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Loads at the stations</source>
   <translation>Obremenitve črpališč</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Station</source>
   <translation>Črpališče</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Mean flow</source>
   <translation>Srednji pretok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Point inflow</source>
   <translation>Točkovni dotok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Infiltration</source>
   <translation>Tuje vode</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pumped in</source>
   <translation>Prečrpani dotok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Design inflow</source>
   <translation>Računski dotok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pump rate</source>
   <translation>Pretok črpalke</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pump head</source>
   <translation>Črpalna višina</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Rules</source>
   <translation>Pravila</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>From the preset '{preset}', with any changes. † marks a customary value that was not checked against a standard.</source>
   <translation>Po prednastavitvi '{preset}', z morebitnimi spremembami. † označuje običajno vrednost, ki ni bila preverjena po standardu.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes</source>
   <translation>Cevi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Gravity pipes</source>
   <translation>Gravitacijski kanali</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pressure pipes</source>
   <translation>Tlačne cevi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Vacuum pipes</source>
   <translation>Vakuumske cevi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Lifts</source>
   <translation>Dvigi</translation>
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
   <translation>Stanje</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>P: people upstream. Q dry: dry-weather peak. Q d: design flow. Q f: capacity. h/d: fill at the design flow. v: the velocity that is checked. hf, hl, hs: losses by friction, fittings and lifts. hv: vacuum loss to the station. z: grade line. p: highest working pressure.</source>
   <translation>P: prebivalci gorvodno. Q dry: konični sušni odtok. Q d: računski pretok. Q f: prevodnost. h/d: polnitev pri računskem pretoku. v: hitrost, ki se preverja. hf, hl, hs: linijske izgube, lokalne izgube in izgube v dvigih. hv: izguba podtlaka do postaje. z: kota tlačne črte. p: največji delovni tlak.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Worked example: {title}</source>
   <translation>Računski primer: {title}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Conclusion</source>
   <translation>Zaključek</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are too slow, and need flushing: {names}.</source>
   <translation>Cevi s premajhno hitrostjo, ki jih je treba izpirati: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are surcharged: {names}.</source>
   <translation>Preobremenjene cevi: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that run too full: {names}.</source>
   <translation>Cevi s preveliko polnitvijo: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are too fast: {names}.</source>
   <translation>Cevi s preveliko hitrostjo: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes with too little shear: {names}.</source>
   <translation>Cevi s premajhno strižno napetostjo: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are flat or rise: {names}.</source>
   <translation>Cevi, ki so vodoravne ali v protipadcu: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that could not be checked: {names}.</source>
   <translation>Cevi, ki jih ni bilo mogoče preveriti: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Stations that fail a check or lack data: {names}.</source>
   <translation>Črpališča, ki ne izpolnjujejo pogojev ali zanje manjkajo podatki: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Stations whose mains need flushing or aeration: {names}.</source>
   <translation>Črpališča, katerih tlačne vode je treba izpirati ali prezračevati: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Pipes that are left out as abandoned, proposed or of another system: {names}.</source>
   <translation>Cevi, izpuščene kot opuščene, načrtovane ali iz drugega sistema: {names}.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>✓ Every pipe and station passes every check.</source>
   <translation>✓ Vse cevi in črpališča izpolnjujejo vse pogoje.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>✗ Not everything passes.</source>
   <translation>✗ Nekateri pogoji niso izpolnjeni.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Problems</source>
   <translation>Težave</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Severity</source>
   <translation>Resnost</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Feature</source>
   <translation>Element</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/report.py" />
   <source>Message</source>
   <translation>Sporočilo</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Vacuum station {name}</source>
   <translation>Vakuumska postaja {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Pumping station {name}</source>
   <translation>Črpališče {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>✓ The station passes every check.</source>
   <translation>✓ Črpališče izpolnjuje vse pogoje.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>? The station lacks data.</source>
   <translation>? Za črpališče manjkajo podatki.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>✗ The station fails a check.</source>
   <translation>✗ Črpališče ne izpolnjuje vseh pogojev.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Where the main has several barrels, velocities and volumes use one bore of their joint area.</source>
   <translation>Kjer ima tlačni vod več vzporednih cevi, se hitrosti in prostornine računajo z enim premerom, ki ustreza njihovi skupni površini.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Flow that cleans the station's own main</source>
   <translation>Pretok za samočiščenje lastnega tlačnega voda</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Rate that the rules ask for</source>
   <translation>Pretok, ki ga zahtevajo pravila</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The inflow governs.</source>
   <translation>Merodajen je dotok.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The least pump rate governs.</source>
   <translation>Merodajen je najmanjši pretok črpalke.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The least velocity in the main governs.</source>
   <translation>Merodajna je najmanjša hitrost v tlačnem vodu.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The rate is given.</source>
   <translation>Pretok je podan.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>The rate is the installed pump's duty flow at the stop level.</source>
   <translation>Pretok je enak pretoku vgrajene črpalke v delovni točki pri koti izklopa.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Widest bore that this rate cleans</source>
   <translation>Največji notranji premer s samočiščenjem pri tem pretoku</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Wet well</source>
   <translation>Črpalni bazen</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Plan area</source>
   <translation>Tlorisna površina</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Volume needed</source>
   <translation>Potrebna prostornina</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Emergency volume</source>
   <translation>Varnostna prostornina</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Start level</source>
   <translation>Kota vklopa</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Stop level</source>
   <translation>Kota izklopa</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Floor level</source>
   <translation>Kota dna bazena</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Alarm level</source>
   <translation>Kota alarma</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Distance from start to stop</source>
   <translation>Razlika med kotama vklopa in izklopa</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Useful volume</source>
   <translation>Koristna prostornina</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Smallest well that fits</source>
   <translation>Najmanjši ustrezni bazen</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Riser</source>
   <translation>Dvižna cev</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Main {name}</source>
   <translation>Tlačni vod {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Outlet level</source>
   <translation>Kota iztoka</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Summit in pipe {name}, to which the losses count</source>
   <translation>Vrh trase v cevi {name}, do katerega se štejejo izgube</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Static head</source>
   <translation>Geodetska višina</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Friction, summed</source>
   <translation>Vsota linijskih izgub</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Local losses, summed</source>
   <translation>Vsota lokalnih izgub</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Head from the start level</source>
   <translation>Črpalna višina pri koti vklopa</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/station.py" />
   <source>Mean head</source>
   <translation>Srednja črpalna višina</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum main, by {method}</source>
   <translation>Vakuumski vod po metodi {method}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Two-phase multiplier (Lockhart-Martinelli)</source>
   <translation>Množitelj za dvofazni tok (Lockhart-Martinelli)</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Loss in lifts</source>
   <translation>Izgube v dvigih</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum loss to the station</source>
   <translation>Izguba podtlaka do postaje</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Valves expected to be open</source>
   <translation>Pričakovano število odprtih ventilov</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Open valves, of {count:.0f}</source>
   <translation>Število odprtih ventilov od skupno {count:.0f}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>The open valves govern.</source>
   <translation>Merodajni so odprti ventili.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>The largest valve governs.</source>
   <translation>Merodajen je največji ventil.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Outside diameter by the method</source>
   <translation>Zunanji premer po metodi</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Valve rate</source>
   <translation>Pretok ventila</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Emptying time</source>
   <translation>Čas praznjenja</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Valve openings</source>
   <translation>Pogostost odpiranja ventila</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Loss in lifts, summed</source>
   <translation>Vsota izgub v dvigih</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum needed</source>
   <translation>Potrebni podtlak</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum needed to start</source>
   <translation>Potrebni podtlak za zagon</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Highest point of the main, for self-priming</source>
   <translation>Najvišja točka voda, za samodejno polnjenje</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>The main should also lie below the lowest basement fixture.</source>
   <translation>Vod naj leži tudi pod najnižjim sanitarnim predmetom v kleti.</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Hardest start: from pit {name}</source>
   <translation>Najneugodnejši zagon: od ventilskega jaška {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Critical route: from pit {name}</source>
   <translation>Kritična trasa: od ventilskega jaška {name}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Pumps and tanks, by {method}</source>
   <translation>Črpalke in posode po metodi {method}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Design inflow: the pits' own peaks, summed</source>
   <translation>Računski dotok: vsota konic posameznih ventilskih jaškov</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Sewage pump rate</source>
   <translation>Pretok črpalke za odpadno vodo</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Volume of the mains</source>
   <translation>Prostornina vodov</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Vacuum pump rate</source>
   <translation>Zmogljivost vakuumske črpalke</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Reserve tank</source>
   <translation>Rezervna posoda</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Air flow in the mains</source>
   <translation>Pretok zraka v vodih</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Factor for a longest line of {length:length}</source>
   <translation>Faktor za najdaljši vod dolžine {length:length}</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Least inflow</source>
   <translation>Najmanjši dotok</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Collecting tank</source>
   <translation>Zbirna posoda</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Gas volume, with the reserve tank</source>
   <translation>Prostornina plina, vključno z rezervno posodo</translation>
  </message>
  <message>
   <location filename="../core/present/sheets/vacuum.py" />
   <source>Evacuation time</source>
   <translation>Čas vzpostavitve podtlaka</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>part of a ring with no shut valve</source>
   <translation>del odprte zanke</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>ends at a closed pipe</source>
   <translation>se konča pri zaprti cevi</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>no grade line: data are missing downstream</source>
   <translation>ni tlačne črte: dolvodno manjkajo podatki</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>no level, so a summit may be missed</source>
   <translation>ni kote, zato je lahko spregledan vrh trase</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>drains empty behind a summit</source>
   <translation>za vrhom trase se izprazni</translation>
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>over its pressure class</source>
   <translation>tlačni razred je presežen</translation>
  </message>
  <message>
   <location filename="../core/reading/column_file.py" />
   <source>{file} is not a file of column choices. {detail}</source>
   <translation>{file} ni datoteka z izbiro stolpcev. {detail}</translation>
  </message>
  <message>
   <location filename="../core/reading/column_file.py" />
   <source>{file} holds no column choices.</source>
   <translation>Datoteka {file} ne vsebuje izbire stolpcev.</translation>
  </message>
  <message>
   <location filename="../core/reading/column_file.py" />
   <source>{file}: '{word}' is not known here. Use: {choices}.</source>
   <translation>{file}: beseda '{word}' tu ni znana. Uporabite: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>It is switched off.</source>
   <translation>Je izklopljen.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>It was picked.</source>
   <translation>Bil je izbran.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Its name is a usual one for this input.</source>
   <translation>Njegovo ime je običajno za ta vhodni podatek.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>It has the input's own name.</source>
   <translation>Ima enako ime kot vhodni podatek.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}': column '{column}' may hold any of: {fields}. Pick it with one of: {parameters}.</source>
   <translation>Sloj '{layer}': stolpec '{column}' lahko vsebuje katero koli od polj: {fields}. Izberite ga z enim od parametrov: {parameters}.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}': more than one column may hold '{field}': {columns}. Set {parameter} to the right one.</source>
   <translation>Sloj '{layer}': polju '{field}' lahko ustreza več stolpcev: {columns}. Nastavite {parameter} na pravega.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>There is no parameter {parameter}.</source>
   <translation>Parameter {parameter} ne obstaja.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}' has no column '{column}'. Set {parameter} to one of: {columns}.</source>
   <translation>Sloj '{layer}' nima stolpca '{column}'. Nastavite {parameter} na enega od teh: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}': '{column}' is a result of an earlier run. Set {parameter} to an input column.</source>
   <translation>Sloj '{layer}': '{column}' je rezultat prejšnjega izračuna. Nastavite {parameter} na stolpec z vhodnimi podatki.</translation>
  </message>
  <message>
   <location filename="../core/reading/layer.py" />
   <source>Layer '{layer}' has {count} features; the limit is {limit}. Work on one catchment at a time.</source>
   <translation>Število elementov v sloju '{layer}' je {count}, omejitev pa {limit}. Obdelujte vsako prispevno območje posebej.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}', row {row}: more cells than headings. Check its separators and decimal commas.</source>
   <translation>Tabela '{table}', vrstica {row}: celic je več kot naslovov stolpcev. Preverite ločila in decimalne vejice.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}' has no rows.</source>
   <translation>Tabela '{table}' nima vrstic.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}' needs one column named '{field}'. It has: {columns}.</source>
   <translation>Tabela '{table}' potrebuje en stolpec z imenom '{field}'. Vsebuje: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}', row {row}, column '{column}': '{value}' is not a usable value, or can be read in two ways.</source>
   <translation>Tabela '{table}', vrstica {row}, stolpec '{column}': vrednost '{value}' ni uporabna ali pa je dvoumna.</translation>
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}': the unit '{unit}' of '{field}' is not known. Use {usual}.</source>
   <translation>Tabela '{table}': enota '{unit}' polja '{field}' ni znana. Uporabite {usual}.</translation>
  </message>
  <message>
   <location filename="../core/reading/plane.py" />
   <source>Layer '{layer}' seems to be in degrees, but its CRS does not say so. Assign it the right CRS.</source>
   <translation>Sloj '{layer}' je videti v stopinjah, njegov koordinatni sistem pa tega ne navaja. Določite mu pravi koordinatni sistem.</translation>
  </message>
  <message>
   <location filename="../core/reading/point_table.py" />
   <source>Table '{table}' has no rows under headings such as id, x, y and ground. In a workbook, pick the right sheet.</source>
   <translation>Tabela '{table}' nima vrstic pod naslovi, kot so id, x, y in ground. V delovnem zvezku izberite pravi list.</translation>
  </message>
  <message>
   <location filename="../core/reading/point_table.py" />
   <source>Table '{table}' has two columns named '{column}'.</source>
   <translation>Tabela '{table}' ima dva stolpca z imenom '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/reading/point_table.py" />
   <source>Layer '{layer}': more than one column may hold its coordinates: {columns}. Name them x and y.</source>
   <translation>Sloj '{layer}': koordinate bi lahko bile v več stolpcih: {columns}. Prava poimenujte x in y.</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>no diameter</source>
   <translation>ni premera</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>unknown kind</source>
   <translation>neznana vrsta</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>unreadable 'closed'</source>
   <translation>neberljiva vrednost 'closed'</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>part of a cycle</source>
   <translation>del krožnega toka</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>duplicate</source>
   <translation>dvojnik</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>both ends at one node</source>
   <translation>oba konca v istem vozlišču</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>unknown flow from a station upstream</source>
   <translation>neznan pretok iz gorvodnega črpališča</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>closed</source>
   <translation>zaprta</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>a load upstream could not be read</source>
   <translation>gorvodne obremenitve ni bilo mogoče prebrati</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from the line's Z</source>
   <translation>kota dna iz koordinate Z linije</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from the manhole</source>
   <translation>kota dna iz jaška</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from the next pipe</source>
   <translation>kota dna iz sosednje cevi</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from the slope</source>
   <translation>kota dna iz padca</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert from a manhole on the line</source>
   <translation>kota dna iz jaška na liniji</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>invert interpolated</source>
   <translation>kota dna interpolirana</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>friction by material</source>
   <translation>hrapavost po materialu</translation>
  </message>
  <message>
   <location filename="../core/results/pipes.py" />
   <source>calculated as a 2:3 egg of its height</source>
   <translation>izračunana kot jajčasti prerez 2:3 enake višine</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>{file} cannot be written: {reason}</source>
   <translation>Datoteke {file} ni mogoče zapisati: {reason}</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>it came out incomplete. The disk may be full.</source>
   <translation>zapis je nepopoln. Disk je morda poln.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>it is a folder or a device.</source>
   <translation>to je mapa ali naprava.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>it is read-only.</source>
   <translation>je samo za branje.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>it may be in use. Remove its layer from the project, close it in other programs, and try again.</source>
   <translation>morda je v uporabi. Odstranite njen sloj iz projekta, zaprite jo v drugih programih in poskusite znova.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>The folder of {file} does not exist.</source>
   <translation>Mapa datoteke {file} ne obstaja.</translation>
  </message>
  <message>
   <location filename="../core/saving/drafts.py" />
   <source>These earlier files could not be put back: {files}.</source>
   <translation>Teh prejšnjih datotek ni bilo mogoče obnoviti: {files}.</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Pipe id</source>
   <translation>Oznaka cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Kind of pipe</source>
   <translation>Vrsta cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Upstream manhole</source>
   <translation>Gorvodni jašek</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Downstream manhole</source>
   <translation>Dolvodni jašek</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Upstream invert</source>
   <translation>Gorvodna kota dna</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Downstream invert</source>
   <translation>Dolvodna kota dna</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Length</source>
   <translation>Dolžina</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Cross-section</source>
   <translation>Prečni prerez</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Width of a rectangle</source>
   <translation>Širina pravokotnega prereza</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Height, where the bore's column holds the width</source>
   <translation>Višina, kadar stolpec premera vsebuje širino</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Number of barrels</source>
   <translation>Število vzporednih cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>In use, abandoned or proposed</source>
   <translation>V uporabi, opuščena ali načrtovana</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Foul, combined or storm</source>
   <translation>Fekalna, mešana ali meteorna kanalizacija</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Outside diameter over wall (SDR)</source>
   <translation>Razmerje med zunanjim premerom in debelino stene (SDR)</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Pressure class (PN)</source>
   <translation>Tlačni razred (PN)</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Manning's n</source>
   <translation>Manningov koeficient n</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Wall roughness</source>
   <translation>Hrapavost stene</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Hazen-Williams C of a main</source>
   <translation>Hazen-Williamsov koeficient C tlačnega voda</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Sum of local loss coefficients</source>
   <translation>Vsota koeficientov lokalnih izgub</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Named fittings</source>
   <translation>Fazonski kosi in armature po imenih</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>People along the pipe</source>
   <translation>Prebivalci vzdolž cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Share of the manhole's outflow</source>
   <translation>Delež odtoka iz jaška</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Closed</source>
   <translation>Zaprta</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Number of vacuum lifts</source>
   <translation>Število vakuumskih dvigov</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Height of one lift</source>
   <translation>Višina enega dviga</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Repairs made</source>
   <translation>Izvedeni popravki</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Manhole id</source>
   <translation>Oznaka jaška</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Kind of manhole</source>
   <translation>Vrsta jaška</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Ground level</source>
   <translation>Kota terena</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Invert level</source>
   <translation>Kota dna</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Depth to the invert</source>
   <translation>Globina do dna</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Dwellings</source>
   <translation>Stanovanja</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Discharge units</source>
   <translation>Priključne vrednosti (DU)</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Fixtures by type</source>
   <translation>Sanitarni predmeti po vrstah</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Area that infiltrates</source>
   <translation>Prispevna površina tujih vod</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Point inflow (peak)</source>
   <translation>Točkovni dotok (konični)</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Given pump rate</source>
   <translation>Podani pretok črpalke</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Installed pump</source>
   <translation>Vgrajena črpalka</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Runs in the joint pump check</source>
   <translation>Deluje pri preverjanju skupnega delovanja črpalk</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Wet well diameter</source>
   <translation>Premer črpalnega bazena</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Shortest pump cycle</source>
   <translation>Najkrajši cikel črpalke</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Inlet level</source>
   <translation>Kota vtoka</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Given stop level</source>
   <translation>Podana kota izklopa</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Groundwater level</source>
   <translation>Kota podtalnice</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Grade line at the outlet</source>
   <translation>Kota tlačne črte na iztoku</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Riser length</source>
   <translation>Dolžina dvižne cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Riser bore</source>
   <translation>Notranji premer dvižne cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Riser roughness</source>
   <translation>Hrapavost dvižne cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Riser loss coefficients</source>
   <translation>Koeficienti izgub dvižne cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Valve pit volume</source>
   <translation>Prostornina ventilskega jaška</translation>
  </message>
  <message>
   <location filename="../core/schema/fields.py" />
   <source>Vacuum valve rate</source>
   <translation>Pretok vakuumskega ventila</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds '{value}', which is not a number. It is taken as unknown: correct it.</source>
   <translation>'{column}' vsebuje '{value}', kar ni število. Vrednost se šteje za neznano: popravite jo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds '{value}', whose comma or point may mark decimals or thousands. It is taken as unknown: write it plainly.</source>
   <translation>'{column}' vsebuje '{value}', kjer lahko vejica ali pika ločuje decimalke ali tisočice. Vrednost se šteje za neznano: zapišite jo nedvoumno.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds {value}, outside the possible {low:g} to {high:g}. It is taken as unknown: check the value and its unit.</source>
   <translation>'{column}' vsebuje {value}, kar je zunaj možnega območja od {low:g} do {high:g}. Vrednost se šteje za neznano: preverite jo in njeno enoto.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds '{value}', which is not understood. Use: {choices}.</source>
   <translation>'{column}' vsebuje neprepoznano vrednost '{value}'. Uporabite: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The diameters in '{column}' are mostly about {usual:g}, too odd to be {unit}. Check DIAMETER_UNIT.</source>
   <translation>Premeri v '{column}' so večinoma okoli {usual:g}, kar za enoto {unit} ni verjetno. Preverite DIAMETER_UNIT.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds '{value}', for which there is no method, so this pipe has no hydraulics. Its flow passes on.</source>
   <translation>'{column}' vsebuje vrednost '{value}', za katero ni metode, zato ta cev nima hidravličnega izračuna. Njen pretok se prenese naprej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe is {width:diameter} wide and {height:diameter} high, and its shape is unknown, so it has no hydraulics. Fill in 'section'.</source>
   <translation>Cev je široka {width:diameter} in visoka {height:diameter}, njena oblika pa ni znana, zato nima hidravličnega izračuna. Vnesite 'section'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count} of {total} pipes rise, by the levels in {columns}. The two inverts, or the two node ids, are most likely swapped: check PIPE_INVERT_UP and PIPE_INVERT_DN.</source>
   <translation>Cevi v protipadcu po kotah v {columns}: {count} od {total}. Najverjetneje sta zamenjani koti dna ali oznaki vozlišč: preverite PIPE_INVERT_UP in PIPE_INVERT_DN.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The usual slope would be {slope:slope}, by the levels in {columns}, so these are taken as unknown. Check the columns, their unit and the CRS.</source>
   <translation>Po kotah v {columns} bi bil običajni padec {slope:slope}, zato se štejejo za neznane. Preverite stolpce, njihovo enoto in koordinatni sistem.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The manholes would usually be {depth:length} deep, by '{column}' and {columns}, so the ground is taken as unknown. Check that these are levels, in one unit and datum.</source>
   <translation>Po '{column}' in {columns} bi bila običajna globina jaškov {depth:length}, zato se teren šteje za neznan. Preverite, ali so to kote v isti enoti in istem višinskem sistemu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Only {count} of {total} gravity pipes can be calculated: {lacks}. Each pipe's note says what it lacks. Run Match columns to see whether other columns hold these.</source>
   <translation>Gravitacijski kanali, ki jih je mogoče izračunati: le {count} od {total}; {lacks}. Opomba pri vsaki cevi pove, kaj ji manjka. Zaženite 'Poveži stolpce' in preverite, ali so ti podatki v drugih stolpcih.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is blank or zero, so this pipe has no hydraulics. Its flow passes on. Fill it in.</source>
   <translation>Vrednost '{column}' je prazna ali nič, zato ta cev nima hidravličnega izračuna. Njen pretok se prenese naprej. Vnesite vrednost.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is unknown, so this pipe is not checked. Its flow passes on. Fill it in.</source>
   <translation>Vrednost '{column}' ni znana, zato ta cev ni preverjena. Njen pretok se prenese naprej. Vnesite vrednost.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A rectangle needs 'width'. Fill it in.</source>
   <translation>Pravokotni prerez potrebuje polje 'width'. Izpolnite ga.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe has no length, or both its ends are at one node. Delete it, or lower the snapping tolerance.</source>
   <translation>Cev nima dolžine ali pa ima oba konca v istem vozlišču. Izbrišite jo ali zmanjšajte razdaljo pripenjanja.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This is a second copy of pipe {other} and is left out. Delete it, or give both a 'split' if they are twin pipes.</source>
   <translation>To je dvojnik cevi {other} in se ne upošteva. Izbrišite ga ali pa, če gre za vzporedni cevi, obema vnesite 'split'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This manhole has a load but no pipe, so the load is in no result. Connect it, or raise the snapping tolerance.</source>
   <translation>Ta jašek ima obremenitev, nima pa cevi, zato obremenitev ni zajeta v nobenem rezultatu. Priključite ga ali povečajte razdaljo pripenjanja.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>These pipes flow in a circle: {pipes}. Their load passes on, but they are not calculated. Correct a direction or close one.</source>
   <translation>Tok po teh ceveh teče v krogu: {pipes}. Njihova obremenitev se prenese naprej, niso pa izračunane. Popravite smer ali eno zaprite.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>These pipes form a ring with no shut valve, or a fork, so their flows are unknown: {pipes}. Set 'closed' on the one whose valve is shut.</source>
   <translation>Te cevi tvorijo odprto zanko ali razcep, zato njihovi pretoki niso znani: {pipes}. Nastavite 'closed' pri tisti, ki ima zaprt zasun.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The only way on from here is a closed pipe, so the flow goes no further. Open it, or draw another.</source>
   <translation>Edina pot naprej je zaprta cev, zato se tok tu ustavi. Odprite jo ali narišite drugo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The line's Z shows a hill or a dip within this pipe, so its lifts are not laid out. Put a node there, or fill in 'lifts'.</source>
   <translation>Vrednosti Z kažejo vzpetino ali kotanjo znotraj te cevi, zato njeni dvigi niso razporejeni. Tja postavite vozlišče ali izpolnite 'lifts'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A load on a pressure main has no pump, so it adds nothing to the pumped flow. Give it a pump and a pipe of its own.</source>
   <translation>Obremenitev na tlačnem vodu nima črpalke, zato ne prispeva k črpanemu pretoku. Dodajte ji črpalko in lastno cev.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No manhole or pipe that can take this load is within {reach:length}, so its {people:people} people are left out.</source>
   <translation>V razdalji {reach:length} ni jaška ali cevi za prevzem te obremenitve, zato njeni prebivalci ({people:people}) niso upoštevani.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' cannot be read, so the new load is not added to it. Correct it and assign the loads again.</source>
   <translation>'{column}' ni mogoče prebrati, zato nova obremenitev ni prišteta. Popravite vrednost in znova dodelite obremenitve.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The line measures {drawn:length}, which no such pipe does, so its length is taken as unknown. Remove its stray vertex, or fill in 'length'.</source>
   <translation>Linija meri {drawn:length}, kar za tako cev ni mogoče, zato se njena dolžina šteje za neznano. Odstranite napačno lomno točko ali vnesite 'length'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The station has no outgoing pipe, so it has no head. Draw its force main.</source>
   <translation>Črpališče nima odvodne cevi, zato nima črpalne višine. Narišite njegov tlačni vod.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The station's inlet level is unknown, so it has no levels. Fill in 'inlet_lvl' or the incoming pipe's invert.</source>
   <translation>Kota vtoka v črpališče ni znana, zato njegove kote niso določene. Vnesite 'inlet_lvl' ali koto dna dotočne cevi.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The tank's stop level is unknown, so the sewage pumps have no head. Fill in 'stop_lvl'.</source>
   <translation>Kota izklopa v posodi ni znana, zato črpalke za odpadno vodo nimajo črpalne višine. Vnesite 'stop_lvl'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The head is unknown, because a pipe on the way to the outlet lacks data. See the problems of those pipes.</source>
   <translation>Črpalna višina ni znana, ker za eno od cevi na poti do iztoka manjkajo podatki. Oglejte si težave teh cevi.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pump rate, {rate:flow}, is below the inflow, {inflow:flow}. Choose a larger pump.</source>
   <translation>Pretok črpalke, {rate:flow}, je manjši od dotoka, {inflow:flow}. Izberite večjo črpalko.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The stop level, {stop:level}, is not below the start level, {start:level}. Lower 'stop_lvl'.</source>
   <translation>Kota izklopa, {stop:level}, ni pod koto vklopa, {start:level}. Znižajte 'stop_lvl'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The curve of pump {model} does not meet the system curve, so the station is sized without it. Choose another pump.</source>
   <translation>Karakteristika črpalke {model} ne seka karakteristike cevovoda, zato je črpališče dimenzionirano brez nje. Izberite drugo črpalko.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The duty points of the pumps running together did not converge, so none are given. Check the pump curves.</source>
   <translation>Izračun delovnih točk pri skupnem delovanju črpalk ni konvergiral, zato niso podane. Preverite karakteristike črpalk.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>With others running, this pump gives {flow:flow}; its inflow is {inflow:flow}. Choose a pump with more head, or a wider main.</source>
   <translation>Pri skupnem delovanju daje ta črpalka {flow:flow}, dotok pa je {inflow:flow}. Izberite črpalko z večjo črpalno višino ali tlačni vod večjega premera.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>With others running, the head is above the curve of pump {model}, so no joint duty points are given. Choose a pump with more head.</source>
   <translation>Pri skupnem delovanju je črpalna višina nad karakteristiko črpalke {model}, zato skupne delovne točke niso podane. Izberite črpalko z večjo črpalno višino.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The working pressure, {pressure:pressure}, is above the pipe's class, {rating:pressure}. Choose a stronger pipe.</source>
   <translation>Delovni tlak, {pressure:pressure}, presega tlačni razred cevi, {rating:pressure}. Izberite cev višjega tlačnega razreda.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>There is no ground level here: the DEM has a gap, or no known level is near. Fill in 'ground'.</source>
   <translation>Tu ni kote terena: DMV ima vrzel ali pa v bližini ni znane kote. Vnesite 'ground'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A manhole of this pipe has no ground level, so its inverts cannot be designed.</source>
   <translation>Eden od jaškov te cevi nima kote terena, zato njenih kot dna ni mogoče določiti.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The cover is {cover:length}, less than cover_min, {limit:length}. The given levels leave no room.</source>
   <translation>Nadkritje je {cover:length}, kar je manj od cover_min, {limit:length}. Podane kote ne dopuščajo večjega.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The depth is {depth:length}, more than depth_max, {limit:length}. Add manholes, or leave 'kind' blank so that a station or a force main can be placed.</source>
   <translation>Globina je {depth:length}, kar je več od depth_max, {limit:length}. Dodajte jaške ali pustite 'kind' prazno, da bo mogoče umestiti črpališče ali tlačni vod.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The slope is {slope:slope}, less than the least slope, {limit:slope}. The given levels leave no room.</source>
   <translation>Padec je {slope:slope}, kar je manj od najmanjšega padca, {limit:slope}. Podane kote ne dopuščajo večjega.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The bore, {bore:diameter}, is less than the {upstream:diameter} that comes in.</source>
   <translation>Notranji premer, {bore:diameter}, je manjši od premera dotočne cevi, {upstream:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe starts {step:length} above one that comes in. Lower it, or allow a station here.</source>
   <translation>Cev se začne {step:length} nad dotočno cevjo. Znižajte jo ali tu dovolite črpališče.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe arrives at {level:level}, below the manhole's given level, {limit:level}. Allow a station upstream.</source>
   <translation>Cev se konča na koti {level:level}, pod podano koto jaška, {limit:level}. Dovolite črpališče gorvodno.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No bore and slope avoid the status {status} here. Check the given values and the series of diameters.</source>
   <translation>Stanju {status} se tu ni mogoče izogniti z nobenim premerom in padcem. Preverite podane vrednosti in niz premerov.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This vacuum line ends at no vacuum station. Set 'kind' to vacuum_station at its end.</source>
   <translation>Ta vakuumski vod se ne konča v vakuumski postaji. Na njegovem koncu nastavite 'kind' na vacuum_station.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'lifts' is blank, and there are no levels to lay them out from. Fill in 'lifts', or the ground levels.</source>
   <translation>Polje 'lifts' je prazno, višinskih kot za razporeditev dvigov pa ni. Vnesite 'lifts' ali kote terena.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pit has no 'invert', its liquid level, so the vacuum it needs is unknown. Fill it in.</source>
   <translation>Ventilski jašek nima vrednosti 'invert', to je kote gladine, zato potrebni podtlak ni znan. Vnesite jo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The vacuum needed is unknown: the station has no pits, or a pit or a pipe lacks data.</source>
   <translation>Potrebni podtlak ni znan: postaja nima ventilskih jaškov ali pa za jašek ali cev manjkajo podatki.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pit {pit} needs {needed:length} of vacuum, and {available:length} is available. Use fewer lifts, wider pipes or a nearer station.</source>
   <translation>Ventilski jašek {pit} potrebuje {needed:length} podtlaka, na voljo pa je {available:length}. Uporabite manj dvigov, cevi večjega premera ali bližjo postajo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Starting up needs {needed:length} of vacuum, and {available:length} is available. Use fewer or lower lifts.</source>
   <translation>Za zagon je potrebno {needed:length} podtlaka, na voljo pa je {available:length}. Zmanjšajte število ali višino dvigov.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The valve's {rate:flow} cannot keep up with the pit's inflow of {inflow:flow}. Raise 'valve_flow', or divide the load.</source>
   <translation>Pretok ventila, {rate:flow}, ne zadošča za dotok v jašek, {inflow:flow}. Povečajte 'valve_flow' ali razdelite obremenitev.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The flow, {flow:flow}, is above the greatest for this size, {limit:flow}. Choose a wider pipe.</source>
   <translation>Pretok, {flow:flow}, presega največjega za to dimenzijo, {limit:flow}. Izberite cev večjega premera.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds {value}, which stands for unknown and is taken as such.</source>
   <translation>'{column}' vsebuje {value}, kar označuje neznano vrednost in se tako tudi upošteva.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is 0, far from the levels around it, and is taken as unknown. Fill in the true level.</source>
   <translation>Vrednost '{column}' je 0, kar močno odstopa od okoliških kot, zato se šteje za neznano. Vnesite pravo koto.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds {value:g}, far from the values around it, and is taken as unknown. Fill in the true value.</source>
   <translation>'{column}' vsebuje vrednost {value:g}, ki močno odstopa od sosednjih, zato se šteje za neznano. Vnesite pravo vrednost.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{field}' may be in {columns}, but is not read from there. {reason} Set {parameter} to use it.</source>
   <translation>'{field}' je morda v {columns}, vendar se od tam ne bere. {reason} Za uporabo nastavite {parameter}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds words that are not understood: {words}. These pipes are calculated as if it were blank. Use: {choices}.</source>
   <translation>'{column}' vsebuje neprepoznane besede: {words}. Te cevi se računajo, kot da je polje prazno. Uporabite: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The shapes in '{column}' are codes. The commonest, '{value}', is taken as round. Check that, or write circle, egg or rectangle.</source>
   <translation>Oblike v '{column}' so šifre. Najpogostejša, '{value}', se šteje za okroglo. Preverite to ali vpišite circle, egg ali rectangle.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count} egg-shaped pipes are not two thirds as wide as they are high. Each is calculated as the 2:3 egg of its height, so a wider one carries more than is shown.</source>
   <translation>Jajčaste cevi, katerih širina ni dve tretjini višine: {count}. Vsaka se računa kot jajčasti prerez 2:3 enake višine, zato širša prevaja več, kot je prikazano.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' seems to hold outside diameters, and is taken as the bore. Capacities are then too high: give the bores.</source>
   <translation>Videti je, da '{column}' vsebuje zunanje premere, upoštevani pa so kot notranji. Prevodnosti so tako previsoke: podajte notranje premere.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No levels show the unit of the slopes in '{column}'. They are taken as per mille: set SLOPE_UNIT to say which it is.</source>
   <translation>Ni kot, ki bi pokazale enoto padcev v '{column}'. Privzeti so promili: enoto določite s SLOPE_UNIT.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The slopes in '{column}' are taken as {unit}, but the levels show them to be {tested}. Check SLOPE_UNIT.</source>
   <translation>Za padce v '{column}' je privzeta enota {unit}, kote pa kažejo na {tested}. Preverite SLOPE_UNIT.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{columns} may hold the pipes' slopes, and is not used. Set PIPE_SLOPE_PM and SLOPE_UNIT to use it.</source>
   <translation>Padci cevi so morda v {columns}, vendar niso uporabljeni. Za uporabo nastavite PIPE_SLOPE_PM in SLOPE_UNIT.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The levels are taken as {unit}, but may not be. {reason} If so, every slope is wrong: set UNITS to {system}.</source>
   <translation>Za kote je privzeta enota {unit}, vendar je morda drugačna. {reason} Če je tako, so vsi padci napačni: nastavite UNITS na {system}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The usual slope is {slope:slope}, which is very steep. Check the unit of the levels in '{column}'.</source>
   <translation>Običajni padec je {slope:slope}, kar je zelo strmo. Preverite enoto kot v '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{columns} are taken as the inverts. Neither their names nor their values show that they are not ground levels: check that.</source>
   <translation>Vrednosti v {columns} se štejejo za kote dna. Niti imena niti vrednosti ne izključujejo, da gre za kote terena: preverite to.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Neither a column nor the name of layer '{layer}' says what its features are, so they are taken as gravity pipes or plain nodes. Give it a column 'kind', or a name such as 'force mains' or 'pumping stations'.</source>
   <translation>Niti stolpec niti ime sloja '{layer}' ne pove, kaj so njegovi elementi, zato se štejejo za gravitacijske kanale ali navadna vozlišča. Dodajte mu stolpec 'kind' ali ime, kot je 'force mains' ali 'pumping stations'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>By '{column}', {storm} pipes are storm drains and {foul} carry sewage. All are calculated as sewers. Set SEWER_SYSTEM to foul to leave the storm drains out.</source>
   <translation>Po '{column}' je število meteornih kanalov {storm}, kanalov za odpadno vodo pa {foul}. Vsi se računajo kot kanali za odpadno vodo. Nastavite SEWER_SYSTEM na foul, da izpustite meteorne kanale.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>SEWER_SYSTEM is {system}, but no column says which system a pipe belongs to, so all are calculated. Set PIPE_SYSTEM.</source>
   <translation>SEWER_SYSTEM je {system}, vendar noben stolpec ne pove, kateremu sistemu cev pripada, zato se računajo vse. Nastavite PIPE_SYSTEM.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Proposed pipes carry no flow: {count}, by '{column}'. Set INCLUDE_PROPOSED to yes to calculate them.</source>
   <translation>Načrtovane cevi nimajo pretoka: {count}, po '{column}'. Za njihov izračun nastavite INCLUDE_PROPOSED na yes.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The only way on from here is a pipe that is abandoned, proposed or of another system, so the flow goes no further.</source>
   <translation>Edina pot naprej je cev, ki je opuščena, načrtovana ali iz drugega sistema, zato se pretok tu ustavi.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count} gravity pipes take the general friction value, since their material is blank or not known: {words}.</source>
   <translation>Gravitacijski kanali s splošno vrednostjo hrapavosti: {count}. Njihov material ni vpisan ali ni znan: {words}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>More than one column may hold '{field}': {columns}. None is used. Set {parameter} to the right one.</source>
   <translation>Polju '{field}' lahko ustreza več stolpcev: {columns}. Uporabljen ni nobeden. Nastavite {parameter} na pravega.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{named}' in the name of column '{column}' is not a known unit. The values are taken as {unit}.</source>
   <translation>'{named}' v imenu stolpca '{column}' ni znana enota. Za vrednosti je privzeta enota {unit}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The layer has no CRS. Its coordinates are taken as {unit}. Assign the right CRS if they are not.</source>
   <translation>Sloj nima koordinatnega sistema. Za koordinate je privzeta enota {unit}. Če to ne drži, mu določite pravi koordinatni sistem.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The coordinates lie outside the area of {crs}. They are taken as plane coordinates in {unit}. Check the CRS.</source>
   <translation>Koordinate ležijo zunaj območja sistema {crs}. Upoštevane so kot ravninske koordinate v enoti {unit}. Preverite koordinatni sistem.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The layer has no CRS, and is taken to have that of the other layer.</source>
   <translation>Sloj nima koordinatnega sistema, zato je privzet sistem drugega sloja.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The file is not Unicode, so its code page is a guess. If accents look wrong, save it as UTF-8.</source>
   <translation>Datoteka ni v zapisu Unicode, zato je kodna stran le ocenjena. Če so šumniki prikazani napačno, jo shranite kot UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Only some of the layer's features are used, so any flow from the others is missing.</source>
   <translation>Uporabljen je le del elementov sloja, zato morebitni pretok iz preostalih manjka.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The feature has no geometry. Only its ids can connect it.</source>
   <translation>Element nima geometrije. Povezati ga je mogoče le prek oznak.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The parts of this feature do not join up. Only their overall course, or the first point, is used. Check it.</source>
   <translation>Deli tega elementa se ne stikajo. Uporabljen je le njihov splošni potek ali prva točka. Preverite ga.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' says {given:length}, and the line measures {drawn:length}. The column is used. Correct one of them.</source>
   <translation>'{column}' navaja {given:length}, linija pa meri {drawn:length}. Uporabljen je stolpec. Popravite eno ali drugo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Most values of '{column}' differ from the lines, usually by a factor of {ratio:number}. The column is used. Check its unit and the CRS.</source>
   <translation>Večina vrednosti '{column}' se razlikuje od dolžin linij, običajno za faktor {ratio:number}. Uporabljen je stolpec. Preverite njegovo enoto in koordinatni sistem.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is blank. The feature is named by a number instead.</source>
   <translation>Polje '{column}' je prazno. Element je zato označen s številko.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Another feature has the same '{column}'. Give each its own.</source>
   <translation>Enako vrednost '{column}' ima še en element. Vsakemu določite svojo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>There are no loads, so only capacities are given. Fill in 'population', 'dwellings' or 'q_point', run Assign loads, or set population_per_km in the rules.</source>
   <translation>Obremenitev ni, zato so podane le prevodnosti. Vnesite 'population', 'dwellings' ali 'q_point', zaženite algoritem Dodeli obremenitve ali v pravilih nastavite population_per_km.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The building gives no people, dwellings or inflow, so it adds no load. Fill one in, or set PEOPLE.</source>
   <translation>Stavba nima podanih prebivalcev, stanovanj ali dotoka, zato ne prispeva obremenitve. Vnesite enega od teh podatkov ali nastavite PEOPLE.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The network had loads already, and the new ones are added to them. Set REPLACE if they are the same people.</source>
   <translation>Omrežje je že imelo obremenitve in nove so jim prištete. Če gre za iste prebivalce, nastavite REPLACE.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is not replaced, because the new loads give no such value. Clear it if it is out of date.</source>
   <translation>'{column}' ni zamenjan, ker nove obremenitve te vrednosti ne podajajo. Izbrišite ga, če je zastarel.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No column of people, dwellings or inflow was found, so only the area is assigned. Pick the column if there is one.</source>
   <translation>Stolpca s prebivalci, stanovanji ali dotokom ni, zato je dodeljena le površina. Izberite stolpec, če obstaja.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pipe holds people but not dwellings, so these are worked out from the people. Connect to manholes to keep them.</source>
   <translation>Cev hrani prebivalce, ne pa stanovanj, zato se ta izračunajo iz prebivalcev. Priključite na jaške, da jih ohranite.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' was missing, and is interpolated as {level:level} in the repaired copy. Survey it.</source>
   <translation>Vrednost '{column}' je manjkala in je v popravljeni kopiji interpolirana na {level:level}. Izmerite jo na terenu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This manhole has fixtures but no people, and fixtures count only under peak_method = fixtures.</source>
   <translation>Ta jašek ima sanitarne predmete, nima pa prebivalcev; sanitarni predmeti se upoštevajo le pri peak_method = fixtures.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Manhole '{node}' is not in the manhole layer. This end is connected by its position.</source>
   <translation>Jaška '{node}' ni v sloju jaškov. Ta konec je povezan glede na lego.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Manhole '{node}' is {gap:length} from the end of the line. The id is followed: check it.</source>
   <translation>Jašek '{node}' je od konca linije oddaljen {gap:length}. Upoštevana je oznaka: preverite jo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The flow ends here, and this is no outfall. Draw the missing pipe, or set 'kind' to outfall.</source>
   <translation>Tok se tu konča, vendar to ni izpust. Narišite manjkajočo cev ali nastavite 'kind' na outfall.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pipe leaves this outfall, and the flow is carried on. Check its direction and this manhole's kind.</source>
   <translation>Iz tega izpusta vodi cev in pretok se prenese naprej. Preverite njeno smer in vrsto tega jaška.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe is flat or rises ({slope:slope}), so it has no velocity. Check its levels and direction.</source>
   <translation>Cev je vodoravna ali v protipadcu ({slope:slope}), zato nima hitrosti. Preverite njene kote in smer.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe starts {step:length} above one that comes in, so sewage backs up there. That is not calculated: check the levels.</source>
   <translation>Cev se začne {step:length} nad dotočno cevjo, zato se odpadna voda tam zajezi. To ni izračunano: preverite kote.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The inlet level, {inlet:level}, is the manhole's own invert. If that is the well's floor, fill in 'inlet_lvl'.</source>
   <translation>Kota vtoka, {inlet:level}, je kota dna samega jaška. Če je to dno črpalnega jaška, izpolnite 'inlet_lvl'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The slope is {slope:slope}. Check the levels and the length.</source>
   <translation>Padec je {slope:slope}. Preverite kote in dolžino.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The lowest invert, {invert:level}, is above the ground, {ground:level}. Check both.</source>
   <translation>Najnižja kota dna, {invert:level}, je nad koto terena, {ground:level}. Preverite obe.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pressure main starts here, so this is taken as a station although its kind says otherwise.</source>
   <translation>Tu se začne tlačni vod, zato se vozlišče šteje za črpališče, čeprav je zanj podana druga vrsta.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A vacuum line ends here, and no vacuum station is declared. One is assumed: set 'kind' to vacuum_station if that is right.</source>
   <translation>Tu se konča vakuumski vod, vakuumska postaja pa ni podana, zato je predpostavljena. Če to drži, nastavite 'kind' na vacuum_station.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The line measures {drawn:length}, far more than the distance between its ends or than the other pipes. That length is used: look for a stray vertex.</source>
   <translation>Linija meri {drawn:length}, kar je veliko več od razdalje med njenima koncema ali od drugih cevi. Uporabljena je ta dolžina: poiščite napačno lomno točko.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This is a second copy of a manhole, so its loads count once. Delete it, or give it an id of its own.</source>
   <translation>To je dvojnik jaška, zato se njegove obremenitve upoštevajo enkrat. Izbrišite ga ali mu dajte lastno oznako.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is {value} here and {used} at {other}, in the same place. They are one node, and {used} is used. Correct one of them.</source>
   <translation>'{column}' je tu {value}, pri {other} na istem mestu pa {used}. Gre za eno vozlišče, uporabljena je vrednost {used}. Popravite eno od njiju.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The cover is {cover:length} at {node}, less than half of cover_min, {limit:length}. Check the invert, the bore and the ground.</source>
   <translation>Nadkritje pri {node} je {cover:length}, kar je manj od polovice cover_min, {limit:length}. Preverite koto dna, premer in koto terena.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The depth is {depth:length} at {node}, more than twice depth_max, {limit:length}. Check the invert and the ground.</source>
   <translation>Globina pri {node} je {depth:length}, kar je več od dvakratnika depth_max, {limit:length}. Preverite koti dna in terena.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The sewer narrows from {upstream:diameter} to {bore:diameter} here, where it may block. Check both bores.</source>
   <translation>Kanal se tu zoži z {upstream:diameter} na {bore:diameter} in se lahko zamaši. Preverite oba premera.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Of {total:count} pipes with levels, {count:count} have almost no cover or lie very deep. Check that the ground and the inverts are the right columns, in one unit and datum.</source>
   <translation>Cevi s kotami: {total:count}, od tega skoraj brez nadkritja ali zelo globoko: {count:count}. Preverite, ali so kote terena in dna iz pravih stolpcev, v isti enoti in istem višinskem sistemu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The level at the end of this main is unknown. If it is a summit, the heads upstream are too low.</source>
   <translation>Kota na koncu tega tlačnega voda ni znana. Če je tam vrh trase, so gorvodne črpalne višine premajhne.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The line's Z values miss its inverts, and are shifted onto them to find summits. Check both.</source>
   <translation>Vrednosti Z linije se ne ujemajo s kotami dna, zato so pri iskanju vrhov trase premaknjene nanje. Preverite oboje.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pressure pipe is calculated as round, whatever its section.</source>
   <translation>Tlačna cev se računa kot okrogla, ne glede na podani prerez.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The bore, {bore:diameter}, is below the least for this pipe, {least:diameter}.</source>
   <translation>Notranji premer, {bore:diameter}, je manjši od najmanjšega za to cev, {least:diameter}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The cover is {cover:length}, less than the frost depth of {least:length}. Lay it deeper or insulate it.</source>
   <translation>Nadkritje je {cover:length}, kar je manj od globine zmrzovanja, {least:length}. Cev položite globlje ali jo izolirajte.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This stretch drains empty behind a summit. Fit an air valve at the summit, or keep it under pressure.</source>
   <translation>Ta odsek se za vrhom trase izprazni. Na vrhu vgradite zračnik ali pa odsek ohranjajte pod tlakom.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pumps above deliver {rate:flow}, more than this pipe's capacity of {capacity:flow}.</source>
   <translation>Gorvodne črpalke dovajajo {rate:flow}, kar presega prevodnost te cevi, {capacity:flow}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>With the suggested pumps this pipe would carry {flow:flow}, more than its capacity of {capacity:flow}.</source>
   <translation>S predlaganimi črpalkami bi po tej cevi teklo {flow:flow}, kar presega njeno prevodnost, {capacity:flow}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The station lifts within its shaft and has no riser data, so its head has no losses. Fill in 'riser_len', 'riser_diam' and 'riser_zeta'.</source>
   <translation>Črpališče dviguje vodo znotraj jaška in nima podatkov o dvižni cevi, zato črpalna višina ne zajema izgub. Vnesite 'riser_len', 'riser_diam' in 'riser_zeta'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No load reaches this station.</source>
   <translation>Do tega črpališča ne pride nobena obremenitev.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The head is {head:length}: the main would run without the pump. Check the levels.</source>
   <translation>Črpalna višina je {head:length}: voda bi po tlačnem vodu tekla tudi brez črpalke. Preverite kote.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The velocity in the main is {velocity:velocity}, below {limit:velocity}. It needs {rate:flow}, or a narrower pipe.</source>
   <translation>Hitrost v tlačnem vodu je {velocity:velocity}, kar je manj od {limit:velocity}. Potreben je pretok {rate:flow} ali cev manjšega premera.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The velocity in the main or the riser is {velocity:velocity}, above {limit:velocity}. Choose a wider pipe.</source>
   <translation>Hitrost v tlačnem vodu ali dvižni cevi je {velocity:velocity}, kar je več od {limit:velocity}. Izberite cev večjega premera.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The useful volume is {useful:volume}, and {needed:volume} is needed. A well of {diameter:length} fits.</source>
   <translation>Koristna prostornina je {useful:volume}, potrebna pa {needed:volume}. Ustreza bazen premera {diameter:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Start and stop are {band:length} apart, more than {limit:length}. A well of {diameter:length} holds the volume within that.</source>
   <translation>Razlika med kotama vklopa in izklopa je {band:length}, kar je več od {limit:length}. Bazen premera {diameter:length} zagotovi prostornino v tej meji.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Sewage stays {time:hours} in the main, more than {limit:hours}, and turns septic. Flush or aerate the main.</source>
   <translation>Odpadna voda se v tlačnem vodu zadržuje {time:hours}, kar je več od {limit:hours}, in zagniva. Vod izpirajte ali prezračujte.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The empty shaft's weight over its uplift is {ratio:number}, below {limit:number}. Add {ballast:force} of ballast.</source>
   <translation>Razmerje med težo praznega jaška in vzgonom je {ratio:number}, kar je manj od {limit:number}. Dodajte {ballast:force} balasta.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>With surge the pressure reaches {pressure:pressure}, above the pipe's class, {rating:pressure}. Protect the main or choose a stronger pipe.</source>
   <translation>Pri vodnem udaru tlak doseže {pressure:pressure}, kar presega tlačni razred cevi, {rating:pressure}. Zaščitite tlačni vod ali izberite cev višjega tlačnega razreda.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The inlet, {inlet:level}, is above the ground, {ground:level}. Check both.</source>
   <translation>Kota vtoka, {inlet:level}, je nad koto terena, {ground:level}. Preverite obe.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pump {model} is not in the catalogue, so the station is sized without it. Check 'pump_model' and PUMP_CATALOGUE.</source>
   <translation>Črpalke {model} ni v katalogu, zato je črpališče dimenzionirano brez nje. Preverite 'pump_model' in PUMP_CATALOGUE.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pump {model} runs off the end of its curve, where its duty point is unknown. Choose another pump, or throttle it.</source>
   <translation>Črpalka {model} deluje onkraj konca svoje karakteristike, kjer delovna točka ni znana. Izberite drugo črpalko ali jo dušite.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pump {model} has no grinder, and its main has a bore of {bore:diameter}. Choose a grinder pump.</source>
   <translation>Črpalka {model} nima sekalnika, notranji premer njenega tlačnega voda pa je {bore:diameter}. Izberite črpalko s sekalnikom.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>At the {rate:flow} of pump {model} the well needs {needed:volume}. A well of {diameter:length} fits, or lower the stop level.</source>
   <translation>Pri pretoku {rate:flow} črpalke {model} je v bazenu potrebna prostornina {needed:volume}. Ustreza bazen premera {diameter:length}, lahko pa znižate koto izklopa.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, gives {amount:flow} too little.</source>
   <translation>Nobena črpalka ne ustreza. Najbližja, {model}, ima za {amount:flow} premajhen pretok.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, lacks {amount:length} of head.</source>
   <translation>Nobena črpalka ne ustreza. Najbližja, {model}, ima za {amount:length} premajhno črpalno višino.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, runs off the end of its curve with {amount:length} of head to spare.</source>
   <translation>Nobena črpalka ne ustreza. Najbližja, {model}, deluje onkraj konca svoje karakteristike s presežkom črpalne višine {amount:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, is {amount:velocity} over the greatest velocity.</source>
   <translation>Nobena črpalka ne ustreza. Najbližja, {model}, presega največjo hitrost za {amount:velocity}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, is {amount:velocity} under the least velocity.</source>
   <translation>Nobena črpalka ne ustreza. Najbližja, {model}, je za {amount:velocity} pod najmanjšo hitrostjo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pump fits. The nearest, {model}, lacks the grinder that this main needs.</source>
   <translation>Nobena črpalka ne ustreza. Najbližja, {model}, nima sekalnika, ki ga zahteva ta tlačni vod.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The DEM has a gap along this pipe, where its cover is not checked.</source>
   <translation>DMV ima vzdolž te cevi vrzel, kjer nadkritje ni preverjeno.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>These routes reach no outfall, so they drain to their lowest point, here. Join them up, or give an outfall.</source>
   <translation>Te trase ne dosežejo nobenega izpusta, zato se odvodnjavajo sem, v svojo najnižjo točko. Povežite jih ali podajte izpust.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Nothing else keeps the rules, so this manhole's kind is changed to a pumping station.</source>
   <translation>Pravil ni mogoče izpolniti drugače, zato je vrsta tega jaška spremenjena v črpališče.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This pipe is not exported: it is closed, lacks a diameter, a length or a level, or hangs on one that does.</source>
   <translation>Ta cev ni izvožena: je zaprta, nima premera, dolžine ali kote ali pa je odvisna od take cevi.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This manhole is not exported, since none of its pipes is.</source>
   <translation>Ta jašek ni izvožen, ker ni izvožena nobena od njegovih cevi.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is {value:number}, but barrels come in whole numbers. Correct it.</source>
   <translation>'{column}' je {value:number}, število vzporednih cevi pa mora biti celo. Popravite ga.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A vacuum pipe is calculated as one barrel, whatever '{column}' says. Draw each as a pipe of its own.</source>
   <translation>Vakuumska cev se računa kot ena sama cev, ne glede na '{column}'. Vsako vzporedno cev narišite posebej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Steady flow and kinematic wave allow no loop, so this pipe is not exported. Dynamic wave takes it.</source>
   <translation>Stalni tok in kinematični val ne dopuščata zank, zato ta cev ni izvožena. Dinamični val jo dopušča.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Steady flow and kinematic wave cannot calculate this pipe, which is flat or rises. It only passes its flow on.</source>
   <translation>S stalnim tokom in kinematičnim valom ni mogoče izračunati te cevi, ki je vodoravna ali v protipadcu. Pretok le prenese naprej.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The file does not say its code page, and was read as {code_page}. If '{name}' is misspelt, choose another under the advanced parameters.</source>
   <translation>Datoteka ne navaja kodne strani in je bila prebrana kot {code_page}. Če je ime '{name}' popačeno, med naprednimi parametri izberite drugo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>MIN_SLOPE makes SWMM calculate with {least:slope} in place of {slope:slope}. The upstream invert is raised by {rise:length} to match.</source>
   <translation>Zaradi MIN_SLOPE računa SWMM s padcem {least:slope} namesto {slope:slope}. Gorvodna kota dna je zato dvignjena za {rise:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>SWMM has no vacuum sewers, so this pipe is not exported. Its flow enters at the vacuum station.</source>
   <translation>SWMM ne pozna vakuumske kanalizacije, zato ta cev ni izvožena. Njen pretok vstopa v vakuumski postaji.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This station's pump is not exported, since it lacks levels, a rate or an outlet. Its flow is missing below.</source>
   <translation>Črpalka tega črpališča ni izvožena, ker nima višinskih kot, pretoka ali iztoka. Njen pretok dolvodno manjka.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A summit sets this pump's head. EPANET treats it as a siphon, and will show more flow.</source>
   <translation>Črpalno višino te črpalke določa vrh trase. EPANET ga obravnava kot natego in bo pokazal večji pretok.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The section [{section}], with {count} lines, is not imported.</source>
   <translation>Razdelek [{section}] (število vrstic: {count}) ni uvožen.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{what} cannot be carried over as it is, and becomes: {becomes}.</source>
   <translation>Elementa {what} ni mogoče prenesti nespremenjenega, zato postane: {becomes}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{what} is imported as a pipe without a diameter, which passes flow on but is not calculated.</source>
   <translation>Element {what} je uvožen kot cev brez premera, ki pretok prenaša naprej, ni pa izračunana.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Only the pump of a wet well that starts first is imported. This one is taken as a standby.</source>
   <translation>Uvozi se le tista črpalka črpalnega bazena, ki se vklopi prva. Ta se šteje za rezervno.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This inflow is not imported, apart from a positive baseline of flow: {what}.</source>
   <translation>Ta dotok ni uvožen, razen pozitivnega osnovnega pretoka: {what}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>People along a vacuum pipe add to its flow but have no pit, so the vacuum they need is not checked. Put them on a manhole.</source>
   <translation>Prebivalci vzdolž vakuumske cevi prispevajo k njenemu pretoku, nimajo pa ventilskega jaška, zato podtlak zanje ni preverjen. Pripišite jih jašku.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe rises {rise:length}, and its lifts add up to {lifted:length}. The loss is too low: correct 'lifts', or leave it blank.</source>
   <translation>Cev se vzpne za {rise:length}, vsota njenih dvigov pa je {lifted:length}. Izguba je premajhna: popravite polje 'lifts' ali ga pustite prazno.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The lifts are {spacing:length} apart, less than {limit:length}. Choose a flatter route.</source>
   <translation>Razmik med dvigi je {spacing:length}, kar je manj od {limit:length}. Izberite položnejšo traso.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count:count} lifts follow in a row from here, more than {limit:count}. Choose a flatter route.</source>
   <translation>Število zaporednih dvigov od tu naprej je {count:count}, kar je več od {limit:count}. Izberite položnejšo traso.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The lifts lose {loss:length} on the worst route, more than {limit:length}.</source>
   <translation>Izgube v dvigih na najneugodnejši trasi znašajo {loss:length}, kar je več od {limit:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Friction loses {loss:length} on the worst route, more than {limit:length}.</source>
   <translation>Linijske izgube na najneugodnejši trasi znašajo {loss:length}, kar je več od {limit:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The flow, {flow:flow}, is above the recommended {limit:flow} for this size.</source>
   <translation>Pretok, {flow:flow}, presega priporočenega za to dimenzijo, {limit:flow}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Evacuation takes {time:minutes}; it should take {low:minutes} to {high:minutes}. Change the vacuum pumps or the tanks.</source>
   <translation>Vzpostavitev podtlaka traja {time:minutes}, morala pa bi od {low:minutes} do {high:minutes}. Spremenite vakuumske črpalke ali posode.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The main rises to {crest:level}, above the ground at or feeding this pit, {ground:level}, so it does not prime itself.</source>
   <translation>Vod se vzpne do kote {crest:level}, nad teren pri tem ventilskem jašku ali njegovem dotoku, {ground:level}, zato se ne napolni sam.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{columns}: the values are not known words for '{field}', so the column is not used. Set {parameter} to use it anyway.</source>
   <translation>{columns}: ni znanih izrazov za '{field}', zato se ne uporabi. Če ga vseeno želite uporabiti, nastavite {parameter}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' holds words that are not understood: {words}. The pipes show what these nodes do.</source>
   <translation>'{column}' vsebuje neprepoznane besede: {words}. Vloga teh vozlišč je določena po ceveh.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The lines' Z values are the ground levels, so they are not taken as inverts.</source>
   <translation>Vrednosti Z linij so kote terena, zato niso upoštevane kot kote dna.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is read in {unit}, as its values show.</source>
   <translation>Stolpec '{column}' se bere v enoti {unit}, kot kažejo njegove vrednosti.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Abandoned and removed pipes carry no flow: {count}, by '{column}'.</source>
   <translation>Opuščene in odstranjene cevi nimajo pretoka: {count}, po '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Pipes of another system are left out: {count}, by '{column}'.</source>
   <translation>Cevi iz drugega sistema so izpuščene: {count}, po '{column}'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'{column}' is not used to fill missing inverts, since most pipes have their own. Set MANHOLE_DEPTH to use it.</source>
   <translation>Stolpec '{column}' se ne uporabi za dopolnitev manjkajočih kot dna, ker ima večina cevi svoje. Če ga želite uporabiti, nastavite MANHOLE_DEPTH.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pipe is taken to flow from {up} to {down}, against its drawing or its ids, as the levels or the way to the outlet show.</source>
   <translation>Glede na kote ali pot do iztoka je privzeta smer toka od {up} do {down}, nasprotno od smeri risanja ali oznak cevi.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No column of people or dwellings was found, so each building counts as {people:people} people.</source>
   <translation>Stolpca s prebivalci ali stanovanji ni, zato je za vsako stavbo privzeto število prebivalcev {people:people}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A pipe ends here without a manhole, so a node was made.</source>
   <translation>Tu se cev konča brez jaška, zato je bilo ustvarjeno vozlišče.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>No pipe reaches this manhole.</source>
   <translation>Do tega jaška ne vodi nobena cev.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This lies on the side of pipe {pipe}, and drains into it.</source>
   <translation>Element leži ob cevi {pipe} in se odvodnjava vanjo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This is in the same place as {other}. They are one node, and their loads are added.</source>
   <translation>Ta točka je na istem mestu kot {other}. Tvorita eno vozlišče, njune obremenitve pa se seštejejo.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The cover is {cover:length} at {node}, less than cover_min, {limit:length}.</source>
   <translation>Nadkritje pri {node} je {cover:length}, kar je manj od cover_min, {limit:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The depth is {depth:length} at {node}, more than depth_max, {limit:length}.</source>
   <translation>Globina pri {node} je {depth:length}, kar je več od depth_max, {limit:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Another {count:count} pipes have less cover than cover_min. Only the worst are listed.</source>
   <translation>Druge cevi z nadkritjem, manjšim od cover_min: {count:count}. Navedene so le najslabše.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Another {count:count} pipes lie deeper than depth_max. Only the worst are listed.</source>
   <translation>Druge cevi, ki ležijo globlje od depth_max: {count:count}. Navedene so le najslabše.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Another {count:count} pipes are narrower than one that comes in. Only the worst are listed.</source>
   <translation>Druge cevi, ožje od dotočne cevi: {count:count}. Navedene so le najslabše.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Manhole {node} has several outlets, and this one is taken to carry {share:percent}. Fill in 'split' to say otherwise.</source>
   <translation>Jašek {node} ima več iztokov; privzeto je, da ta odvaja {share:percent}. Za drugačno delitev vnesite 'split'.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This pipe leaves a station beside its force main, and is taken as a dry overflow.</source>
   <translation>Ta cev vodi iz črpališča poleg tlačnega voda in se šteje za varnostni preliv brez pretoka.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A main discharges into this station's wet well. If this is a pump on a shared main, give it a pipe of its own.</source>
   <translation>V črpalni bazen tega črpališča se izteka tlačni vod. Če gre za črpalko na skupnem tlačnem vodu, ji dodajte lastno cev.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>'pump_flow' is not used, because the duty point of the installed pump {model} sets the rate.</source>
   <translation>Vrednost 'pump_flow' se ne uporabi, ker pretok določa delovna točka vgrajene črpalke {model}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The pumps above can deliver {flow:flow} at once, more than this station's {rate:flow}. Check that its well holds the difference.</source>
   <translation>Črpalke gorvodno lahko hkrati dovajajo {flow:flow}, več od {rate:flow} tega črpališča. Preverite, ali njegov jašek sprejme razliko.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A sudden stop could drop the head by {surge:length}, to full vacuum. Consider air valves or a surge study.</source>
   <translation>Ob nenadni ustavitvi bi tlačna višina lahko padla za {surge:length}, do popolnega vakuuma. Razmislite o zračnikih ali analizi vodnega udara.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>A lift station is placed here.</source>
   <translation>Tu je umeščeno prečrpališče.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The velocity is only {velocity:velocity}, and more cannot reasonably be had. Flush this pipe regularly.</source>
   <translation>Hitrost je le {velocity:velocity}, večje pa ni mogoče smotrno doseči. To cev redno izpirajte.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>SWMM has no Colebrook law for gravity pipes. Each gets the Manning's n that gives the same dry-weather depth.</source>
   <translation>SWMM za gravitacijske kanale nima Colebrookove enačbe. Vsak dobi Manningov koeficient n, ki da enako globino vode pri sušnem odtoku.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Peaks do not add up, so some junctions get a negative inflow that keeps the flows equal to ours. Export the mean flow for a model of true inflows.</source>
   <translation>Konice se ne seštevajo, zato nekatera vozlišča dobijo negativen dotok, da pretoki ostanejo enaki izračunanim. Za model z dejanskimi dotoki izvozite srednji pretok.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>EPANET has pressure pipes only, so the other {count} pipes are not exported.</source>
   <translation>EPANET pozna le tlačne cevi, zato druge cevi ({count}) niso izvožene.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This pump has no curve. EPANET makes one up through its design point.</source>
   <translation>Ta črpalka nima karakteristike. EPANET jo ustvari skozi njeno računsko točko.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>The model has one friction law for all mains, so each gets the Hazen-Williams C that loses as much at its design flow.</source>
   <translation>Model ima eno enačbo trenja za vse tlačne vode, zato vsak dobi Hazen-Williamsov koeficient C, ki da pri računskem pretoku enake izgube.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Steady flow and kinematic wave know no pressure. Mains only pass their flow on. A pump gives its design rate under steady flow, and its inflow under kinematic wave.</source>
   <translation>Stalni tok in kinematični val ne upoštevata tlaka. Tlačni vodi pretok le prenesejo naprej. Črpalka daje pri stalnem toku svoj računski pretok, pri kinematičnem valu pa svoj dotok.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>SWMM needs the pipes at a joint of a main to meet at one level, so an end of this pipe is moved by {shift:length}.</source>
   <translation>SWMM zahteva, da se cevi na spoju tlačnega voda stikajo na isti koti, zato je konec te cevi premaknjen za {shift:length}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>{count} pipes are abandoned, proposed or of another system, and are not exported.</source>
   <translation>Cevi, ki so opuščene, načrtovane ali iz drugega sistema, niso izvožene: {count}.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Each dry-weather baseline, times the highest factor that its time patterns reach, becomes 'q_point', which counts as a peak.</source>
   <translation>Vsak osnovni sušni dotok, pomnožen z največjim faktorjem svojih časovnih vzorcev, postane 'q_point', ki se šteje za konico.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This conduit is listed against its flow, and is turned round.</source>
   <translation>Ta vod je zapisan proti toku, zato je obrnjen.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>This conduit runs full behind a pump, so it becomes a pressure pipe. Its roughness loses as much as its Manning's n at 1 m/s.</source>
   <translation>Ta vod za črpalko teče s polnim profilom, zato postane tlačna cev. Njegova hrapavost da pri 1 m/s enake izgube kot njegov Manningov koeficient n.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Friction is that of plain water (shevelev_c = 1). The method leaves this factor to the designer.</source>
   <translation>Trenje je računano kot za čisto vodo (shevelev_c = 1). Metoda izbiro tega faktorja prepušča projektantu.</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Error</source>
   <translation>Napaka</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_list.py" />
   <source>Warning</source>
   <translation>Opozorilo</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Not a number</source>
   <translation>Ni število</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Unclear comma or point</source>
   <translation>Nejasna vejica ali pika</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Impossible value</source>
   <translation>Nemogoča vrednost</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Word not understood</source>
   <translation>Neprepoznana beseda</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Diameters in another unit</source>
   <translation>Premeri v drugi enoti</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Shape or kind without a method</source>
   <translation>Oblika ali vrsta brez metode</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Shape unknown</source>
   <translation>Neznana oblika</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Most pipes rise</source>
   <translation>Večina cevi je v protipadcu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Slopes far too steep</source>
   <translation>Močno preveliki padci</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Ground and inverts do not go together</source>
   <translation>Kote terena in dna si nasprotujejo</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Few pipes can be calculated</source>
   <translation>Izračunati je mogoče le malo cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Value far from its neighbours</source>
   <translation>Vrednost močno odstopa od sosednjih</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Column not used</source>
   <translation>Stolpec ni uporabljen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Words not understood</source>
   <translation>Neprepoznane besede</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Kinds of node not understood</source>
   <translation>Neprepoznane vrste vozlišč</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Shape code taken as round</source>
   <translation>Šifra oblike upoštevana kot okrogla</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Eggs of other proportions</source>
   <translation>Jajčasti prerezi drugačnih razmerij</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Outside diameters</source>
   <translation>Zunanji premeri</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Unit of the slopes unknown</source>
   <translation>Neznana enota padcev</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Slopes in another unit</source>
   <translation>Padci v drugi enoti</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Slopes not used</source>
   <translation>Padci niso uporabljeni</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Levels perhaps in another unit</source>
   <translation>Kote morda v drugi enoti</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Storm and foul are mixed</source>
   <translation>Meteorni in fekalni kanali skupaj</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>System unknown</source>
   <translation>Neznan sistem</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Proposed pipes left out</source>
   <translation>Načrtovane cevi izpuščene</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Abandoned pipes left out</source>
   <translation>Opuščene cevi izpuščene</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Another system left out</source>
   <translation>Drug sistem izpuščen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow stopped by a pipe that is left out</source>
   <translation>Pretok ustavi izpuščena cev</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Material unknown</source>
   <translation>Neznan material</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Z is the ground</source>
   <translation>Z je kota terena</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Unit found from the values</source>
   <translation>Enota določena iz vrednosti</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Stray vertex</source>
   <translation>Napačna lomna točka</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Very long line</source>
   <translation>Zelo dolga linija</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole drawn twice</source>
   <translation>Jašek narisan dvakrat</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Points in one place</source>
   <translation>Točke na istem mestu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Points in one place disagree</source>
   <translation>Točke na istem mestu se ne ujemajo</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Very little cover</source>
   <translation>Zelo majhno nadkritje</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Little cover</source>
   <translation>Majhno nadkritje</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>More pipes with little cover</source>
   <translation>Druge cevi z majhnim nadkritjem</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Very deep</source>
   <translation>Zelo velika globina</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Deep</source>
   <translation>Velika globina</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>More deep pipes</source>
   <translation>Druge globoke cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>The sewer narrows</source>
   <translation>Kanal se zoži</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>The sewer narrows slightly</source>
   <translation>Kanal se rahlo zoži</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>More pipes that narrow slightly</source>
   <translation>Druge cevi, ki se rahlo zožijo</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Ground and inverts do not fit</source>
   <translation>Kote terena in dna se ne skladajo</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Very steep network</source>
   <translation>Zelo strmo omrežje</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Levels taken as inverts</source>
   <translation>Kote upoštevane kot kote dna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Kind of a further layer unknown</source>
   <translation>Neznana vrsta dodatnega sloja</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No diameter</source>
   <translation>Ni premera</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Invert unknown</source>
   <translation>Neznana kota dna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No width</source>
   <translation>Ni širine</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe without length</source>
   <translation>Cev brez dolžine</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe drawn twice</source>
   <translation>Cev narisana dvakrat</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Load without a pipe</source>
   <translation>Obremenitev brez cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow in a circle</source>
   <translation>Krožni tok</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Ring or fork of mains</source>
   <translation>Zanka ali razcep vodov</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow stopped by a closed pipe</source>
   <translation>Pretok ustavi zaprta cev</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Hill or dip in a vacuum pipe</source>
   <translation>Vrh ali kotanja na vakuumski cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Load on a main, without a pump</source>
   <translation>Obremenitev na tlačnem vodu brez črpalke</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Load too far from the network</source>
   <translation>Obremenitev predaleč od omrežja</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Load not added</source>
   <translation>Obremenitev ni dodana</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Station without a main</source>
   <translation>Črpališče brez tlačnega voda</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Inlet level unknown</source>
   <translation>Neznana kota vtoka</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Stop level unknown</source>
   <translation>Neznana kota izklopa</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Head unknown</source>
   <translation>Neznana črpalna višina</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump too small</source>
   <translation>Premajhna črpalka</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Stop level above the start level</source>
   <translation>Kota izklopa nad koto vklopa</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No duty point</source>
   <translation>Ni delovne točke</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Joint duty points not found</source>
   <translation>Delovne točke skupnega delovanja niso najdene</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump starved by others</source>
   <translation>Črpalko dušijo druge</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump off its curve with others running</source>
   <translation>Črpalka zunaj karakteristike pri skupnem delovanju</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pressure above the pipe's class</source>
   <translation>Tlak nad tlačnim razredom cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No ground level</source>
   <translation>Ni kote terena</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Not designed, for lack of ground levels</source>
   <translation>Ni projektirano, ker manjkajo kote terena</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too little cover</source>
   <translation>Premajhno nadkritje</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too deep</source>
   <translation>Pregloboko</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too flat</source>
   <translation>Premajhen padec</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Narrower than the pipe above</source>
   <translation>Ožja od gorvodne cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Starts above the incoming pipe</source>
   <translation>Začne se nad dotočno cevjo</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Arrives too low</source>
   <translation>Priteče prenizko</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No bore and slope fit</source>
   <translation>Noben premer in padec ne ustrezata</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Vacuum line without a station</source>
   <translation>Vakuumski vod brez postaje</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lifts unknown</source>
   <translation>Neznani dvigi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pit level unknown</source>
   <translation>Neznana kota ventilskega jaška</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Vacuum needed is unknown</source>
   <translation>Potrebni podtlak ni znan</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too little vacuum</source>
   <translation>Premajhen podtlak</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too little vacuum to start</source>
   <translation>Premajhen podtlak za zagon</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Valve too slow</source>
   <translation>Premajhen pretok ventila</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow above the greatest for the size</source>
   <translation>Pretok nad največjim za ta premer</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Placeholder in place of a value</source>
   <translation>Nadomestna oznaka namesto vrednosti</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Zero in place of a level</source>
   <translation>Ničla namesto kote</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>More than one column fits</source>
   <translation>Ustreza več stolpcev</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Unit not understood</source>
   <translation>Neprepoznana enota</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No CRS</source>
   <translation>Ni koordinatnega sistema</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Coordinates outside the CRS</source>
   <translation>Koordinate zunaj koordinatnega sistema</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>CRS taken from the other layer</source>
   <translation>Koordinatni sistem privzet iz drugega sloja</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Code page guessed</source>
   <translation>Kodna stran je ugibana</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Only some features used</source>
   <translation>Uporabljeni le nekateri elementi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No geometry</source>
   <translation>Ni geometrije</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Parts do not join</source>
   <translation>Deli se ne stikajo</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Length differs from the line</source>
   <translation>Dolžina se razlikuje od linije</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Most lengths differ from the lines</source>
   <translation>Večina dolžin se razlikuje od linij</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No id</source>
   <translation>Ni oznake</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Id used more than once</source>
   <translation>Oznaka uporabljena večkrat</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No loads</source>
   <translation>Ni obremenitev</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Building without a load</source>
   <translation>Stavba brez obremenitve</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Loads added to earlier ones</source>
   <translation>Obremenitve prištete prejšnjim</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Earlier loads kept</source>
   <translation>Prejšnje obremenitve ohranjene</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Only the area assigned</source>
   <translation>Dodeljena le površina</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Dwellings not kept</source>
   <translation>Stanovanja niso ohranjena</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Invert interpolated</source>
   <translation>Kota dna interpolirana</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Fixtures not counted</source>
   <translation>Sanitarni predmeti niso upoštevani</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole missing</source>
   <translation>Jašek manjka</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole far from the pipe's end</source>
   <translation>Jašek daleč od konca cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Dead end</source>
   <translation>Slepi konec</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe leaves an outfall</source>
   <translation>Cev vodi iz izpusta</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flat or rising pipe</source>
   <translation>Cev vodoravna ali v protipadcu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Inlet level taken from the invert</source>
   <translation>Kota vtoka privzeta iz kote dna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Implausibly steep</source>
   <translation>Neverjetno velik padec</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Invert above the ground</source>
   <translation>Dno nad terenom</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Taken as a station</source>
   <translation>Upoštevano kot črpališče</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Taken as a vacuum station</source>
   <translation>Upoštevano kot vakuumska postaja</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Level of a main unknown</source>
   <translation>Neznana kota tlačnega voda</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Z values miss the inverts</source>
   <translation>Vrednosti Z se ne ujemajo s kotami dna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main taken as round</source>
   <translation>Vod upoštevan kot okrogel</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Bore too small</source>
   <translation>Premajhen notranji premer</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Within frost depth</source>
   <translation>V območju zmrzovanja</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main drains empty</source>
   <translation>Tlačni vod se izprazni</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pumps overload the sewer</source>
   <translation>Črpalke preobremenijo kanal</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Suggested pumps overload the sewer</source>
   <translation>Predlagane črpalke preobremenijo kanal</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No riser data</source>
   <translation>Ni podatkov o dvižni cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Station without inflow</source>
   <translation>Črpališče brez dotoka</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Station without head</source>
   <translation>Črpališče brez črpalne višine</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main too slow</source>
   <translation>Premajhna hitrost v tlačnem vodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main too fast</source>
   <translation>Prevelika hitrost v tlačnem vodu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Well too small</source>
   <translation>Premajhen bazen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Start and stop too far apart</source>
   <translation>Prevelika razlika med vklopom in izklopom</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Sewage turns septic</source>
   <translation>Odpadna voda zagniva</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Shaft may float</source>
   <translation>Jašek lahko dvigne vzgon</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Surge above the pipe's class</source>
   <translation>Vodni udar nad tlačnim razredom cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Inlet above the ground</source>
   <translation>Vtok nad terenom</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump not in the catalogue</source>
   <translation>Črpalke ni v katalogu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump off its curve</source>
   <translation>Črpalka zunaj karakteristike</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump without a grinder</source>
   <translation>Črpalka brez sekalnika</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Well too small for the pump</source>
   <translation>Bazen premajhen za črpalko</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: too little flow</source>
   <translation>Nobena črpalka ne ustreza: premajhen pretok</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: too little head</source>
   <translation>Nobena črpalka ne ustreza: premajhna črpalna višina</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: off its curve</source>
   <translation>Nobena črpalka ne ustreza: zunaj karakteristike</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: too fast</source>
   <translation>Nobena črpalka ne ustreza: prehiter tok</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: too slow</source>
   <translation>Nobena črpalka ne ustreza: prepočasen tok</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>No pump fits: no grinder</source>
   <translation>Nobena črpalka ne ustreza: brez sekalnika</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Gap in the DEM along a pipe</source>
   <translation>Vrzel v DMV vzdolž cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Routes without an outfall</source>
   <translation>Trase brez izpusta</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole changed to a station</source>
   <translation>Jašek spremenjen v črpališče</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe not exported</source>
   <translation>Cev ni izvožena</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole not exported</source>
   <translation>Jašek ni izvožen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Barrels not a whole number</source>
   <translation>Število vzporednih cevi ni celo</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Barrels on a vacuum pipe</source>
   <translation>Vzporedne cevi pri vakuumski cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Loop not exported</source>
   <translation>Zanka ni izvožena</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe exported without hydraulics</source>
   <translation>Cev izvožena brez hidravlike</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Code page of the model guessed</source>
   <translation>Kodna stran modela je ugibana</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Slope raised on import</source>
   <translation>Padec povečan pri uvozu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Vacuum pipe not exported</source>
   <translation>Vakuumska cev ni izvožena</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump not exported</source>
   <translation>Črpalka ni izvožena</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Summit exported as a siphon</source>
   <translation>Vrh trase izvožen kot natega</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Section not imported</source>
   <translation>Razdelek ni uvožen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Changed on import</source>
   <translation>Spremenjeno pri uvozu</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Link imported as a pipe</source>
   <translation>Povezava uvožena kot cev</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump taken as a standby</source>
   <translation>Črpalka upoštevana kot rezervna</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Inflow not imported</source>
   <translation>Dotok ni uvožen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>People without a pit</source>
   <translation>Prebivalci brez ventilskega jaška</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lifts short of the rise</source>
   <translation>Dvigi ne dosežejo višinske razlike</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lifts too close</source>
   <translation>Dvigi preblizu skupaj</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Too many lifts in a row</source>
   <translation>Preveč zaporednih dvigov</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lifts lose too much</source>
   <translation>Prevelike izgube v dvigih</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Friction loses too much</source>
   <translation>Prevelike linijske izgube</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Flow above the recommended</source>
   <translation>Pretok nad priporočenim</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Evacuation time out of range</source>
   <translation>Čas vzpostavitve podtlaka zunaj meja</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main does not prime itself</source>
   <translation>Vod se ne napolni sam</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Depths not used</source>
   <translation>Globine niso uporabljene</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Direction turned</source>
   <translation>Smer obrnjena</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Each building taken as one dwelling</source>
   <translation>Vsaka stavba upoštevana kot eno stanovanje</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipe end without a manhole</source>
   <translation>Konec cevi brez jaška</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Manhole without a pipe</source>
   <translation>Jašek brez cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Joins the side of a pipe</source>
   <translation>Stranski priključek na cev</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Split of the flow assumed</source>
   <translation>Privzeta delitev pretoka</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Taken as an overflow</source>
   <translation>Upoštevano kot preliv</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Main into a wet well</source>
   <translation>Tlačni vod v črpalni bazen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Given pump rate not used</source>
   <translation>Podani pretok črpalke ni uporabljen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pumps above outrun this station</source>
   <translation>Gorvodne črpalke presegajo to črpališče</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Surge may cause a vacuum</source>
   <translation>Vodni udar lahko povzroči podtlak</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Lift station placed</source>
   <translation>Umeščeno prečrpališče</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Needs flushing</source>
   <translation>Potrebno izpiranje</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Exported with Manning's n</source>
   <translation>Izvoženo z Manningovim koeficientom n</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Negative inflows exported</source>
   <translation>Izvoženi negativni dotoki</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Only pressure pipes exported</source>
   <translation>Izvožene le tlačne cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pump exported without a curve</source>
   <translation>Črpalka izvožena brez karakteristike</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Exported with Hazen-Williams C</source>
   <translation>Izvoženo s Hazen-Williamsovim koeficientom C</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Mains exported without hydraulics</source>
   <translation>Tlačni vodi izvoženi brez hidravlike</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>End of a main moved</source>
   <translation>Konec tlačnega voda premaknjen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Pipes left out of the export</source>
   <translation>Cevi izpuščene iz izvoza</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Baselines taken at their peaks</source>
   <translation>Osnovni dotoki upoštevani s konicami</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Conduit turned round</source>
   <translation>Vod obrnjen</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Conduit taken as a main</source>
   <translation>Vod upoštevan kot tlačni vod</translation>
  </message>
  <message>
   <location filename="../core/schema/problem_titles.py" />
   <source>Friction of plain water</source>
   <translation>Trenje kot pri čisti vodi</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>People upstream</source>
   <translation>Prebivalci gorvodno</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Flows from</source>
   <translation>Teče iz</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Flows to</source>
   <translation>Teče v</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Drawn against the flow</source>
   <translation>Narisana proti toku</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Kind used</source>
   <translation>Upoštevana vrsta</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>State used</source>
   <translation>Upoštevano stanje uporabe</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Length used</source>
   <translation>Upoštevana dolžina</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Slope used</source>
   <translation>Upoštevani padec</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Fill at dry-weather peak</source>
   <translation>Polnitev pri koničnem sušnem odtoku</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Slope for the least velocity</source>
   <translation>Padec za najmanjšo hitrost</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Head loss</source>
   <translation>Tlačne izgube</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Lifts used</source>
   <translation>Upoštevani dvigi</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Least velocity</source>
   <translation>Najmanjša hitrost</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Under-velocity</source>
   <translation>Premajhna hitrost</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Station id</source>
   <translation>Oznaka črpališča</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Kind of station</source>
   <translation>Vrsta črpališča</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>What sets the pump rate</source>
   <translation>Merodajni pogoj za pretok črpalke</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Needs a grinder</source>
   <translation>Potreben sekalnik</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Chosen pump</source>
   <translation>Izbrana črpalka</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Duty flow</source>
   <translation>Pretok v delovni točki</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Duty head</source>
   <translation>Črpalna višina v delovni točki</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Shaft height in rings</source>
   <translation>Višina jaška iz obročev</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Surge head</source>
   <translation>Višina vodnega udara</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Code</source>
   <translation>Koda</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Kind of device</source>
   <translation>Vrsta naprave</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Distance along the pipe</source>
   <translation>Razdalja vzdolž cevi</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Invert at the top of the lift</source>
   <translation>Kota dna na vrhu dviga</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Thrust</source>
   <translation>Potisna sila</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Rule that governed the design</source>
   <translation>Merodajno pravilo pri projektiranju</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Drop in the upstream manhole</source>
   <translation>Kaskada v gorvodnem jašku</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Cost of the pipe and its trench</source>
   <translation>Strošek cevi in jarka</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Why it is flushed</source>
   <translation>Razlog za izpiranje</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Tank pressure</source>
   <translation>Tlak v posodi</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Chosen tank</source>
   <translation>Izbrana posoda</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Volume of the chosen tank</source>
   <translation>Prostornina izbrane posode</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Length to the outlet</source>
   <translation>Dolžina do iztoka</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Length that one flush clears</source>
   <translation>Dolžina, očiščena z enim izpiranjem</translation>
  </message>
  <message>
   <location filename="../core/schema/result_fields.py" />
   <source>Share that one flush clears</source>
   <translation>Delež, očiščen z enim izpiranjem</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Loads</source>
   <translation>Obremenitve</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Gravity</source>
   <translation>Gravitacijski vod</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pressure</source>
   <translation>Tlačni vod</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Flushing</source>
   <translation>Izpiranje</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Vacuum</source>
   <translation>Vakuumski vod</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Design</source>
   <translation>Projektiranje</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Sewage per person</source>
   <translation>Odpadna voda na prebivalca</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>People per dwelling</source>
   <translation>Prebivalci na stanovanje</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>People along gravity pipes that have no figure of their own</source>
   <translation>Prebivalci vzdolž gravitacijskih kanalov brez lastnega podatka</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Factor on all people and dwellings</source>
   <translation>Faktor za vse prebivalce in stanovanja</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>How the peak follows from the load</source>
   <translation>Način izračuna konice iz obremenitve</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Peak day over mean day</source>
   <translation>Koeficient dnevne neenakomernosti</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Peak hour over mean hour</source>
   <translation>Koeficient urne neenakomernosti</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Design flow over dry-weather peak, infiltration aside</source>
   <translation>Razmerje med računskim pretokom in koničnim sušnim odtokom, brez tujih vod</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Infiltration by area</source>
   <translation>Tuje vode na enoto površine</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Infiltration by length of gravity pipe</source>
   <translation>Tuje vode na dolžino gravitacijskega kanala</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Frequency factor K of the fixtures method</source>
   <translation>Koeficient sočasnosti K pri metodi sanitarnih predmetov</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Discharge units per dwelling</source>
   <translation>Priključne vrednosti na stanovanje</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Flow of the largest single fixture</source>
   <translation>Odtok največjega posameznega sanitarnega predmeta</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Discharge units of named fixtures</source>
   <translation>Priključne vrednosti posameznih sanitarnih predmetov</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>People above which factors replace fixtures; 0 is never †</source>
   <translation>Število prebivalcev, nad katerim koeficienti nadomestijo sanitarne predmete; 0 pomeni nikoli †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>What the sewer below a station carries</source>
   <translation>Pretok v kanalu dolvodno od črpališča</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Friction law</source>
   <translation>Enačba trenja</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pipes without a friction value of their own take their material's</source>
   <translation>Cevi brez lastne vrednosti hrapavosti jo dobijo po materialu</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of PVC, PE, PP and GRP †</source>
   <translation>Manningov koeficient n za PVC, PE, PP in GRP †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of fibre and asbestos cement †</source>
   <translation>Manningov koeficient n za vlaknocement in azbestcement †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of vitrified clay †</source>
   <translation>Manningov koeficient n za keramiko †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of concrete †</source>
   <translation>Manningov koeficient n za beton †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of smooth iron and steel †</source>
   <translation>Manningov koeficient n za gladko litino in jeklo †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Manning's n of brick †</source>
   <translation>Manningov koeficient n za opeko †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest velocity</source>
   <translation>Največja hitrost</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest depth of flow over height</source>
   <translation>Največja polnitev (globina vode glede na višino profila)</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least wall shear</source>
   <translation>Najmanjša strižna napetost ob steni</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least flow for the hydraulic checks</source>
   <translation>Najmanjši pretok za hidravlična preverjanja</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Hazen-Williams C</source>
   <translation>Hazen-Williamsov koeficient C</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Flow in a shared main</source>
   <translation>Pretok v skupnem tlačnem vodu</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Shared flow per person †</source>
   <translation>Pretok v skupnem vodu na prebivalca †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Rational method: flow per dwelling †</source>
   <translation>Racionalna metoda: pretok na stanovanje †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Rational method: base flow †</source>
   <translation>Racionalna metoda: osnovni pretok †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Up to these numbers of pumps, one, two, three... run at once; the last step repeats †</source>
   <translation>Največje število priključenih črpalk, ko hkrati delujejo ena, dve, tri ...; zadnji korak se ponavlja †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Probability method: quantile †</source>
   <translation>Verjetnostna metoda: kvantil †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Longest retention</source>
   <translation>Najdaljši zadrževalni čas</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least cover against frost</source>
   <translation>Najmanjše nadkritje zaradi zmrzali</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least bore without a grinder (DN 80) †</source>
   <translation>Najmanjši notranji premer brez sekalnika (DN 80) †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least bore behind a grinder</source>
   <translation>Najmanjši notranji premer za črpalko s sekalnikom</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>SDR of pipes that give none †</source>
   <translation>SDR cevi brez tega podatka †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Elastic modulus of PE, and of pipes of unknown material †</source>
   <translation>Modul elastičnosti PE in cevi iz neznanega materiala †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pump rate over inflow</source>
   <translation>Razmerje med pretokom črpalke in dotokom</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least pump rate</source>
   <translation>Najmanjši pretok črpalke</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Start level below the inlet</source>
   <translation>Globina kote vklopa pod vtokom</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least distance between start and stop</source>
   <translation>Najmanjša razlika med kotama vklopa in izklopa</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest distance between start and stop</source>
   <translation>Največja razlika med kotama vklopa in izklopa</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Floor below the stop level</source>
   <translation>Globina dna pod koto izklopa</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Emergency volume per person</source>
   <translation>Varnostna prostornina na prebivalca</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>People above which no emergency volume is kept; 0 is never †</source>
   <translation>Število prebivalcev, nad katerim ni varnostne prostornine; 0 pomeni nikoli †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Head added as a reserve</source>
   <translation>Rezerva črpalne višine</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Local losses of a station that gives none</source>
   <translation>Lokalne izgube črpališča brez tega podatka</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pump efficiency where the catalogue gives none †</source>
   <translation>Izkoristek črpalke, če ga katalog ne navaja †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Pumps that fit are ranked by the least oversize, or the least energy</source>
   <translation>Prednost med ustreznimi črpalkami: najmanjša vrednost tega merila</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Heights of shaft rings †</source>
   <translation>Višine obročev jaška †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Thickness of the shaft's wall †</source>
   <translation>Debelina stene jaška †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Thickness of the shaft's base †</source>
   <translation>Debelina talne plošče jaška †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Unit weight of the shaft †</source>
   <translation>Prostorninska teža jaška †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least weight over uplift</source>
   <translation>Najmanjše razmerje med težo in vzgonom</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Duration of one flush †</source>
   <translation>Trajanje enega izpiranja †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Gauge pressure of the full air tank †</source>
   <translation>Nadtlak v polni tlačni posodi †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Time to refill the tank †</source>
   <translation>Čas ponovnega polnjenja posode †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Method</source>
   <translation>Metoda</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: peak over mean flow †</source>
   <translation>Airvac: razmerje med koničnim in srednjim pretokom †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: flow for friction †</source>
   <translation>Airvac: pretok za izračun trenja †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: fall between lifts †</source>
   <translation>Airvac: padec med dvigi †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: least distance between lifts †</source>
   <translation>Airvac: najmanjši razmik med dvigi †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: most lifts in a row †</source>
   <translation>Airvac: največje število zaporednih dvigov †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: lifts closer than this count as a row †</source>
   <translation>Airvac: dvigi z manjšim razmikom se štejejo za zaporedne †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: greatest loss in lifts †</source>
   <translation>Airvac: največje izgube v dvigih †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: greatest friction loss †</source>
   <translation>Airvac: največje linijske izgube †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: least vacuum pump rate †</source>
   <translation>Airvac: najmanjša zmogljivost vakuumske črpalke †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: classes of the longest line †</source>
   <translation>Airvac: razredi dolžine najdaljšega voda †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: factor A in each class, and beyond †</source>
   <translation>Airvac: faktor A v vsakem razredu in nad njimi †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: nominal sizes †</source>
   <translation>Airvac: nazivne dimenzije †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: recommended flow of each size †</source>
   <translation>Airvac: priporočeni pretok za vsako dimenzijo †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: greatest flow of each size †</source>
   <translation>Airvac: največji pretok za vsako dimenzijo †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: share of the pipes that holds gas †</source>
   <translation>Airvac: delež prostornine cevi, zapolnjen s plinom †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: shortest evacuation time †</source>
   <translation>Airvac: najkrajši čas vzpostavitve podtlaka †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Airvac: longest evacuation time †</source>
   <translation>Airvac: najdaljši čas vzpostavitve podtlaka †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: valve rate over inflow</source>
   <translation>Dolecki: razmerje med pretokom ventila in dotokom</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: pit volume</source>
   <translation>Dolecki: prostornina ventilskega jaška</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: how often a valve opens †</source>
   <translation>Dolecki: pogostost odpiranja ventila †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: quantile of open valves; 0 takes the most likely number</source>
   <translation>Dolecki: kvantil števila odprtih ventilov; 0 pomeni najverjetnejše število</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: valves admit air, so friction is two-phase †</source>
   <translation>Dolecki: ventili vpuščajo zrak, zato je trenje dvofazno †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Dolecki: air over sewage, for valves that admit air †</source>
   <translation>Dolecki: razmerje med zrakom in odpadno vodo pri ventilih, ki vpuščajo zrak †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Olszewski: friction factor C; 1 is plain water †</source>
   <translation>Olszewski: faktor trenja C; 1 velja za čisto vodo †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Olszewski: least velocity</source>
   <translation>Olszewski: najmanjša hitrost</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Olszewski and Dolecki: sewage pump starts</source>
   <translation>Olszewski in Dolecki: število vklopov črpalke za odpadno vodo</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Height of a lift up to DN 100 †</source>
   <translation>Višina dviga do DN 100 †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Height of a lift above DN 100 †</source>
   <translation>Višina dviga nad DN 100 †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Vacuum that a valve needs †</source>
   <translation>Podtlak, ki ga potrebuje ventil †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Vacuum at which the vacuum pumps start</source>
   <translation>Podtlak vklopa vakuumskih črpalk</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Vacuum at which the vacuum pumps stop</source>
   <translation>Podtlak izklopa vakuumskih črpalk</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>The sewage pumps draw against the tank's vacuum</source>
   <translation>Črpalke za odpadno vodo premagujejo podtlak v posodi</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least cover over the crown</source>
   <translation>Najmanjše nadkritje nad temenom</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest depth to the invert</source>
   <translation>Največja globina do dna</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least slope</source>
   <translation>Najmanjši padec</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Gravity bores to choose from; blank takes the series</source>
   <translation>Razpoložljivi notranji premeri gravitacijskih kanalov; če je prazno, velja niz</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Series of gravity pipes</source>
   <translation>Niz premerov gravitacijskih kanalov</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>What lines up where a pipe widens</source>
   <translation>Način poravnave pri povečanju premera</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Lift stations may be placed</source>
   <translation>Dovoljeno umeščanje prečrpališč</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Greatest extra slope, over the ground's, used to reach the least velocity †</source>
   <translation>Največji dodatni padec glede na teren, ki se izkoplje za dosego najmanjše hitrosti †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Least slope of a pipe left to be flushed: this over its bore (1 is 1:DN) †</source>
   <translation>Najmanjši padec cevi, predvidene za izpiranje: ta vrednost, deljena z notranjim premerom (1 pomeni 1:DN) †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Inverts are multiples of this, in m or ft</source>
   <translation>Kote dna so večkratniki te vrednosti, v m ali ft</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Years of pumping energy that count in the cost †</source>
   <translation>Število let porabe energije za črpanje, zajetih v stroških †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Trench width less the bore †</source>
   <translation>Širina jarka, zmanjšana za notranji premer †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Bedding under the pipe †</source>
   <translation>Posteljica pod cevjo †</translation>
  </message>
  <message>
   <location filename="../core/schema/rule_list.py" />
   <source>Surround over the crown †</source>
   <translation>Obsip nad temenom †</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>There is no preset '{name}'. Choose from: {names}.</source>
   <translation>Prednastavitev '{name}' ne obstaja. Izbirate lahko med: {names}.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>{file} is not a rules file: it needs [section] lines and 'key = value' lines, each once. {detail}</source>
   <translation>{file} ni datoteka s pravili: vsebovati mora vrstice [razdelek] in vrstice 'ključ = vrednost', vsako le enkrat. {detail}</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>{file}: there is no section [{name}]. The nearest is [{nearest}].</source>
   <translation>{file}: razdelek [{name}] ne obstaja. Najbolj podoben je [{nearest}].</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>There is no rule '{name}'. The nearest is '{nearest}'.</source>
   <translation>Pravilo '{name}' ne obstaja. Najbolj podobno je '{nearest}'.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{name}' cannot be '{value}'. The nearest choice is '{nearest}', of: {choices}.</source>
   <translation>'{name}' ne more biti '{value}'. Najbolj podobna je možnost '{nearest}', izmed: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{name}' needs at least one value.</source>
   <translation>'{name}' potrebuje vsaj eno vrednost.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{name}' is '{value}', which may mean {first:g} or {second:g}. Write it without the comma.</source>
   <translation>'{name}' je '{value}', kar lahko pomeni {first:g} ali {second:g}. Vrednost zapišite brez vejice.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{name}' cannot be '{value}'. It must be a plain number from {low:g} to {high}.</source>
   <translation>'{name}' ne more biti '{value}'. Biti mora navadno število od {low:g} do {high}.</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{first}' ({low:g}) may not exceed '{second}' ({high:g}).</source>
   <translation>'{first}' ({low:g}) ne sme presegati '{second}' ({high:g}).</translation>
  </message>
  <message>
   <location filename="../core/schema/rules.py" />
   <source>'{second}' needs {count} values, to go with '{first}'.</source>
   <translation>Število vrednosti v '{second}' mora biti {count}, da se ujema z vrednostmi v '{first}'.</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Pump model</source>
   <translation>Tip črpalke</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Flow</source>
   <translation>Pretok</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Head</source>
   <translation>Črpalna višina</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Efficiency</source>
   <translation>Izkoristek</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Has a grinder</source>
   <translation>Ima sekalnik</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Table '{table}', row {row}: a curve point needs a model, a flow and a head.</source>
   <translation>Tabela '{table}', vrstica {row}: za točko karakteristike so potrebni tip črpalke, pretok in črpalna višina.</translation>
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Table '{table}', pump '{model}': a curve needs two or more points, with the head falling as the flow rises.</source>
   <translation>Tabela '{table}', črpalka '{model}': karakteristika potrebuje vsaj dve točki, črpalna višina pa mora z naraščanjem pretoka padati.</translation>
  </message>
  <message>
   <location filename="../core/stations/checks.py" />
   <source>an unusable input was left out</source>
   <translation>neuporaben vhodni podatek je bil izpuščen</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>Tank model</source>
   <translation>Tip posode</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>Volume</source>
   <translation>Prostornina</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>Pressure rating</source>
   <translation>Nazivni tlak</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>Table '{table}', row {row}: a tank needs a volume and a rating.</source>
   <translation>Tabela '{table}', vrstica {row}: za posodo sta potrebna prostornina in nazivni tlak.</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>The flush pressure is unknown, because a pipe on the route lacks data, or v_min is 0.</source>
   <translation>Tlak izpiranja ni znan, ker cevi na trasi manjkajo podatki ali je v_min enak 0.</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>The flush needs more pressure than the tank holds. Raise tank_pressure in the rules.</source>
   <translation>Za izpiranje je potreben višji tlak, kot je v posodi. V pravilih povečajte tank_pressure.</translation>
  </message>
  <message>
   <location filename="../core/studies/flushing.py" />
   <source>No tank in the catalogue has this volume and rating. Use two, or a shorter flush.</source>
   <translation>Nobena posoda v katalogu nima take prostornine in nazivnega tlaka. Uporabite dve ali skrajšajte izpiranje.</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>leads to no vacuum station</source>
   <translation>ne vodi do vakuumske postaje</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>the lifts are unknown</source>
   <translation>dvigi niso znani</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>lifts laid out from the levels</source>
   <translation>dvigi razporejeni glede na kote</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>too small for the method</source>
   <translation>premajhna za to metodo</translation>
  </message>
  <message>
   <location filename="../core/vacuum/checks.py" />
   <source>steeper than the friction formula's range</source>
   <translation>strmejša od območja veljavnosti enačbe trenja</translation>
  </message>
  <message>
   <location filename="../layers/coordinate_systems.py" />
   <source>QGIS has lost the definition of the CRS '{crs}'. Save your work, and start QGIS again.</source>
   <translation>QGIS je izgubil definicijo koordinatnega sistema '{crs}'. Shranite delo in znova zaženite QGIS.</translation>
  </message>
  <message>
   <location filename="../layers/documents.py" />
   <source>{file} cannot be written.</source>
   <translation>Datoteke {file} ni mogoče zapisati.</translation>
  </message>
  <message>
   <location filename="../layers/drawing_files.py" />
   <source>Long profile</source>
   <translation>Vzdolžni profil</translation>
  </message>
  <message>
   <location filename="../layers/drawing_files.py" />
   <source>{file} must end in one of: {endings}.</source>
   <translation>Datoteka {file} mora imeti eno od končnic: {endings}.</translation>
  </message>
  <message>
   <location filename="../layers/edit.py" />
   <source>Layer '{layer}': column '{column}' cannot hold '{value}'. Change the column's type.</source>
   <translation>Sloj '{layer}': v stolpec '{column}' ni mogoče zapisati '{value}'. Spremenite tip stolpca.</translation>
  </message>
  <message>
   <location filename="../layers/edit.py" />
   <source>Some of its features have gone since it was read. Try again.</source>
   <translation>Od branja so nekateri njegovi elementi izginili. Poskusite znova.</translation>
  </message>
  <message>
   <location filename="../layers/edit.py" />
   <source>It does not take a new column '{column}'.</source>
   <translation>Ne sprejme novega stolpca '{column}'.</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}' has a column '{column}' of its own. Rename it, so that it is not overwritten.</source>
   <translation>Sloj '{layer}' že ima svoj stolpec '{column}'. Preimenujte ga, da ne bo prepisan.</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>It is set to read-only in the project's properties.</source>
   <translation>V lastnostih projekta je nastavljen samo za branje.</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Its format, its filter or your rights do not allow it. Save a copy of it as a GeoPackage.</source>
   <translation>Tega ne dopuščajo njegov format, njegov filter ali vaše pravice. Shranite njegovo kopijo kot GeoPackage.</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}' cannot be edited. {reason}</source>
   <translation>Sloja '{layer}' ni mogoče urejati. {reason}</translation>
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}': column '{column}' is virtual or joined, so it cannot take values.</source>
   <translation>Sloj '{layer}': stolpec '{column}' je navidezen ali pridružen, zato ne more sprejeti vrednosti.</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>More</source>
   <translation>Več</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Pressure and vacuum</source>
   <translation>Tlak in vakuum</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Junction</source>
   <translation>Spoj</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Outfall</source>
   <translation>Izpust</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Circle</source>
   <translation>Okrogli</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Egg</source>
   <translation>Jajčasti</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Rectangle</source>
   <translation>Pravokotni</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Yes</source>
   <translation>Da</translation>
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>No</source>
   <translation>Ne</translation>
  </message>
  <message>
   <location filename="../layers/matching.py" />
   <source>{count} of {total} pipes can be calculated.</source>
   <translation>Cevi, ki jih je mogoče izračunati: {count} od {total}.</translation>
  </message>
  <message>
   <location filename="../layers/network_styles.py" />
   <source>no flow</source>
   <translation>ni pretoka</translation>
  </message>
  <message>
   <location filename="../layers/network_styles.py" />
   <source>Flat or rising</source>
   <translation>Vodoravna ali v protipadcu</translation>
  </message>
  <message>
   <location filename="../layers/network_styles.py" />
   <source>Unknown</source>
   <translation>Neznano</translation>
  </message>
  <message>
   <location filename="../layers/network_styles.py" />
   <source>Left out: abandoned, proposed or another system</source>
   <translation>Izpuščena: opuščena, načrtovana ali iz drugega sistema</translation>
  </message>
  <message>
   <location filename="../layers/output.py" />
   <source>Layer '{layer}': its own column '{column}' is kept as '{renamed}'.</source>
   <translation>Sloj '{layer}': njegov stolpec '{column}' je ohranjen kot '{renamed}'.</translation>
  </message>
  <message>
   <location filename="../layers/packages.py" />
   <source>it does not take the new table.</source>
   <translation>ne sprejme nove tabele.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}', feature {feature}: a vertex lies far off the map. Correct it, or the CRS.</source>
   <translation>Sloj '{layer}', element {feature}: lomna točka leži daleč zunaj karte. Popravite njo ali koordinatni sistem.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' has no lines.</source>
   <translation>Sloj '{layer}' nima linij.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}', feature {feature} lies {length} km from the routes.</source>
   <translation>Sloj '{layer}': element {feature} leži {length} km od tras.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}', feature {feature} is {length} km long.</source>
   <translation>Sloj '{layer}': element {feature} je dolg {length} km.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>At a spacing of {spacing:g} m there would be more than {limit} pipes. Look for a stray vertex or a wrong CRS, or work on one catchment at a time.</source>
   <translation>Pri razmiku {spacing:g} m bi število cevi preseglo {limit}. Poiščite napačno lomno točko ali napačen koordinatni sistem ali pa obdelujte vsako prispevno območje posebej.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' has no column '{column}'. Set LEVEL_GROUND to one of: {columns}.</source>
   <translation>Sloj '{layer}' nima stolpca '{column}'. Nastavite LEVEL_GROUND na enega od: {columns}.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' has no column of ground levels. Set LEVEL_GROUND.</source>
   <translation>Sloj '{layer}' nima stolpca s kotami terena. Nastavite LEVEL_GROUND.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' gives no pipe: its routes are too short for the snapping distance.</source>
   <translation>Iz sloja '{layer}' ne nastane nobena cev: njegove trase so prekratke za razdaljo pripenjanja.</translation>
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Manholes</source>
   <translation>Jaški</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>The disk may be full.</source>
   <translation>Disk je morda poln.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>The file, its folder or the table is read-only.</source>
   <translation>Datoteka, njena mapa ali tabela je samo za branje.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>Another program is writing to it.</source>
   <translation>Vanj zapisuje drug program.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>it is locked by another program, or by a layer that is being edited.</source>
   <translation>zaklenil jo je drug program ali sloj, ki se ureja.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>the disk is full or cannot be reached.</source>
   <translation>disk je poln ali nedosegljiv.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>A constraint of the table does not allow the new values.</source>
   <translation>Omejitev tabele ne dopušča novih vrednosti.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>a feature breaks a rule of the table, such as a unique or a required value.</source>
   <translation>element krši pravilo tabele, na primer o enolični ali obvezni vrednosti.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>The table has no room for more columns.</source>
   <translation>V tabeli ni prostora za dodatne stolpce.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>It has been moved, renamed or deleted.</source>
   <translation>Vir podatkov je bil premaknjen, preimenovan ali izbrisan.</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>Layer '{layer}' cannot be written. {reason}</source>
   <translation>Sloja '{layer}' ni mogoče zapisati. {reason}</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>Its driver reports: {words}</source>
   <translation>Gonilnik sporoča: {words}</translation>
  </message>
  <message>
   <location filename="../layers/reasons.py" />
   <source>Its driver gives no cause. Check that it is not read-only or in use, and that the disk has room.</source>
   <translation>Gonilnik ne navaja vzroka. Preverite, da sloj ni samo za branje ali v uporabi in da je na disku dovolj prostora.</translation>
  </message>
  <message>
   <location filename="../layers/saving.py" />
   <source>Layer '{layer}' may keep some of the new values. Write the results again.</source>
   <translation>V sloju '{layer}' je morda ostal del novih vrednosti. Znova zapišite rezultate.</translation>
  </message>
  <message>
   <location filename="../layers/saving.py" />
   <source>It did not read back as it was written.</source>
   <translation>Prebrani podatki se razlikujejo od zapisanih.</translation>
  </message>
  <message>
   <location filename="../layers/saving.py" />
   <source>{file} could not be put back. Its copy is in {folder}.</source>
   <translation>Datoteke {file} ni bilo mogoče obnoviti. Njena kopija je v {folder}.</translation>
  </message>
  <message>
   <location filename="../layers/stored.py" />
   <source>The style and the rules were not stored in {file}. {reason}</source>
   <translation>Slog in pravila niso bili shranjeni v {file}. {reason}</translation>
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Station that fails a check</source>
   <translation>Črpališče, ki ne izpolnjuje pogojev</translation>
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Station that lacks data</source>
   <translation>Črpališče z manjkajočimi podatki</translation>
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Anchor block</source>
   <translation>Sidrni blok</translation>
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Vacuum lift</source>
   <translation>Vakuumski dvig</translation>
  </message>
  <message>
   <location filename="../layers/surveying.py" />
   <source>A further layer's columns are picked under 'Layers and columns' in the panel, or in a file of choices.</source>
   <translation>Stolpce dodatnega sloja izberete pod 'Sloji in stolpci' na plošči ali v datoteki z izbiro stolpcev.</translation>
  </message>
  <message>
   <location filename="../layers/terrain.py" />
   <source>Layer '{layer}' is a picture: its cells hold colours. Give a raster of heights as the DEM.</source>
   <translation>Sloj '{layer}' je slika: njegove celice vsebujejo barve. Kot DMV podajte raster višin.</translation>
  </message>
  <message>
   <location filename="../layers/terrain.py" />
   <source>Layer '{layer}' has no grid of cells. Save it as a GeoTIFF, and give that as the DEM.</source>
   <translation>Sloj '{layer}' nima mreže celic. Shranite ga kot GeoTIFF in tega podajte kot DMV.</translation>
  </message>
  <message>
   <location filename="../layers/terrain.py" />
   <source>Layer '{layer}' holds only whole numbers up to 255. Check that it is no hillshade or scan.</source>
   <translation>Sloj '{layer}' vsebuje le cela števila do 255. Preverite, da ni senčen relief ali skenogram.</translation>
  </message>
  <message>
   <location filename="../layers/terrain.py" />
   <source>The DEM's heights may be in metres or in feet. Set DEM_UNIT.</source>
   <translation>Višine DMR so lahko v metrih ali čevljih. Nastavite DEM_UNIT.</translation>
  </message>
  <message>
   <location filename="../processing/analyse.py" />
   <source>Analyse a network</source>
   <translation>Analiziraj omrežje</translation>
  </message>
  <message>
   <location filename="../processing/analyse.py" />
   <source>Follows the network and works out flows, velocities, heads and station sizes. The outputs are copies of your layers with the results as new fields; the design itself is never changed.
Red pipes are slower than the least velocity. Grey pipes could not be checked, and their 'note' says why.
Pipes need a diameter and levels. Loads come from 'population', 'dwellings', 'area_ha' or 'q_point' on the manholes. Columns are found by name; pick them under the advanced parameters if yours differ.
The rules are the preset, with the rules file and then the least velocities laid over it.</source>
   <translation>Sledi omrežju ter izračuna pretoke, hitrosti, črpalne višine in dimenzije črpališč. Rezultat so kopije vaših slojev z izračunanimi vrednostmi v novih poljih; sam projekt se nikoli ne spremeni.
V rdečih ceveh je hitrost manjša od najmanjše dovoljene. Sivih cevi ni bilo mogoče preveriti; razlog je v polju 'note'.
Cevi potrebujejo premer in kote. Obremenitve izhajajo iz polj 'population', 'dwellings', 'area_ha' ali 'q_point' na jaških. Stolpci se poiščejo po imenu; če se vaši imenujejo drugače, jih izberite med naprednimi parametri.
Pravila določa prednastavitev, ki jo prepišejo najprej datoteka s pravili in nato najmanjši hitrosti.</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Assign loads</source>
   <translation>Dodeli obremenitve</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Puts the people of buildings or address points on the nearest manhole, or pipe, that can take them. A catchment's people and area go to the manholes within it, by the area nearest to each.
Without a column of people or dwellings, each building is one dwelling. Loads are added to those already there, unless you replace them. Whatever is too far away is listed among the problems.</source>
   <translation>Prebivalce stavb ali naslovnih točk pripiše najbližjemu jašku ali cevi, ki jih lahko prevzame. Prebivalci in površina prispevnega območja se razdelijo med jaške v njem, glede na površino, ki je posameznemu jašku najbližja.
Če ni stolpca s prebivalci ali stanovanji, se vsaka stavba šteje za eno stanovanje. Obremenitve se prištejejo obstoječim, razen če jih zamenjate. Kar je preveč oddaljeno, je navedeno med težavami.</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Buildings</source>
   <translation>Stavbe</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Catchments</source>
   <translation>Prispevna območja</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>People in a building that gives no number</source>
   <translation>Število prebivalcev v stavbi brez tega podatka</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Connect buildings to</source>
   <translation>Stavbe priključi na</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Greatest distance [m]</source>
   <translation>Največja razdalja [m]</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Replace the loads that are there</source>
   <translation>Zamenjaj obstoječe obremenitve</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Leave out branches that carry no load</source>
   <translation>Izpusti veje brez obremenitve</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Connections</source>
   <translation>Priključki</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Number assigned</source>
   <translation>Število dodeljenih</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Number too far away</source>
   <translation>Število preveč oddaljenih</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Set BUILDINGS or CATCHMENTS.</source>
   <translation>Nastavite BUILDINGS ali CATCHMENTS.</translation>
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>{assigned} assigned, with {people:.0f} people; {unassigned} too far away.</source>
   <translation>Dodeljenih: {assigned} (število prebivalcev: {people:.0f}); preveč oddaljenih: {unassigned}.</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>1 Prepare</source>
   <translation>1 Priprava</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>2 Calculate</source>
   <translation>2 Izračun</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>3 Present</source>
   <translation>3 Prikaz</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>4 Exchange</source>
   <translation>4 Izmenjava</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Layers of results bring their rules, pumps and units. A rules file and the least velocities are laid over those rules; another preset replaces them.</source>
   <translation>Sloji z rezultati prinesejo svoja pravila, črpalke in enote. Datoteka s pravili in najmanjše hitrosti se uveljavijo prek teh pravil; druga prednastavitev jih zamenja.</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Coordinate system</source>
   <translation>Koordinatni sistem</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Digital elevation model</source>
   <translation>Digitalni model višin (DMV)</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Unit of the DEM's heights</source>
   <translation>Enota višin DMR</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Price table</source>
   <translation>Cenik</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Horizontal scale, 1 to</source>
   <translation>Merilo dolžin, 1 :</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Vertical scale, 1 to</source>
   <translation>Merilo višin, 1 :</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Paper</source>
   <translation>Papir</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Units of the fields</source>
   <translation>Enote polj</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Pump catalogue</source>
   <translation>Katalog črpalk</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Without a catalogue, suggest generic pumps</source>
   <translation>Če ni kataloga, predlagaj splošne črpalke</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Further layers of pipes, such as force mains</source>
   <translation>Dodatni sloji cevi, na primer tlačni vodi</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Further layers of points, such as stations and outfalls</source>
   <translation>Dodatni sloji točk, na primer črpališča in izpusti</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Unit of the diameters</source>
   <translation>Enota premerov</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Unit of the slopes</source>
   <translation>Enota padcev</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>System, where storm and foul are mixed</source>
   <translation>Sistem, kadar so meteorni in fekalni kanali skupaj</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Include proposed pipes</source>
   <translation>Vključi načrtovane cevi</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>File of column choices</source>
   <translation>Datoteka z izbiro stolpcev</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Pipe column</source>
   <translation>Stolpec cevi</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Manhole column</source>
   <translation>Stolpec jaškov</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Snapping distance [m]</source>
   <translation>Razdalja pripenjanja [m]</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Start from the rules and pumps stored with the pipes</source>
   <translation>Začni s pravili in črpalkami, shranjenimi s cevmi</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Preset</source>
   <translation>Prednastavitev</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Rules file</source>
   <translation>Datoteka s pravili</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Least velocity, gravity [m/s or ft/s]</source>
   <translation>Najmanjša hitrost, gravitacija [m/s ali ft/s]</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Least velocity, pressure [m/s or ft/s]</source>
   <translation>Najmanjša hitrost, tlačni vodi [m/s ali ft/s]</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Number of problems</source>
   <translation>Število težav</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Number of errors</source>
   <translation>Število napak</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Stations</source>
   <translation>Črpališča</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Air valves, drains, anchors and lifts</source>
   <translation>Zračniki, blatniki, sidrni bloki in dvigi</translation>
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Number of under-velocity pipes</source>
   <translation>Število cevi s premajhno hitrostjo</translation>
  </message>
  <message>
   <location filename="../processing/check_network.py" />
   <source>Check and repair a network</source>
   <translation>Preveri in popravi omrežje</translation>
  </message>
  <message>
   <location filename="../processing/check_network.py" />
   <source>Lists the problems of a network as points, and gives repaired copies of its layers: line ends snapped to their manholes, lines turned to the flow, 'from_node' and 'to_node' filled in, and single missing inverts interpolated. The 'repair' field says what was done to each pipe.
A pipe that truly rises is reported, not turned.</source>
   <translation>Težave omrežja prikaže kot točke in izdela popravljene kopije njegovih slojev: konci linij so pripeti na jaške, linije obrnjene v smer toka, polji 'from_node' in 'to_node' izpolnjeni, posamezne manjkajoče kote dna pa interpolirane. Polje 'repair' navaja, kaj je bilo spremenjeno pri vsaki cevi.
Cev, ki je res v protipadcu, je navedena med težavami in se ne obrne.</translation>
  </message>
  <message>
   <location filename="../processing/check_network.py" />
   <source>Pipes repaired: {count}.</source>
   <translation>Število popravljenih cevi: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>{first} and {second} are the same file. Give each its own file, or its own table.</source>
   <translation>{first} in {second} sta ista datoteka. Vsakemu določite svojo datoteko ali svojo tabelo.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>the name '{table}' is kept for the file's own use.</source>
   <translation>ime '{table}' je rezervirano za potrebe same datoteke.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>it is locked, damaged or no database, so no table can be put into it.</source>
   <translation>je zaklenjena, poškodovana ali ni podatkovna zbirka, zato vanjo ni mogoče dodati tabele.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>its '{table}' is not a vector layer.</source>
   <translation>njena tabela '{table}' ni vektorski sloj.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>{parameter} would replace all of {file}, which also holds: {tables}. Name a table, or another file.</source>
   <translation>Rezultat {parameter} bi zamenjal celotno datoteko {file}, ki vsebuje tudi: {tables}. Navedite tabelo ali drugo datoteko.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>{parameter} would replace all of {file}, which also holds: {tables}. Name another file.</source>
   <translation>Rezultat {parameter} bi zamenjal celotno datoteko {file}, ki vsebuje tudi: {tables}. Navedite drugo datoteko.</translation>
  </message>
  <message>
   <location filename="../processing/clashes.py" />
   <source>layer '{layer}' is being edited. Save or discard the edits, and stop editing.</source>
   <translation>sloj '{layer}' se ureja. Shranite ali zavrzite spremembe in končajte urejanje.</translation>
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Compare the vacuum methods</source>
   <translation>Primerjaj metode za vakuumsko kanalizacijo</translation>
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Analyses the vacuum sewers by the Airvac, Dolecki and Olszewski methods, and puts the results side by side for every vacuum station and pipe. The methods disagree widely; 'ratio' shows by how much.</source>
   <translation>Analizira vakuumsko kanalizacijo po metodah Airvac, Dolecki in Olszewski ter vzporedno prikaže rezultate za vsako vakuumsko postajo in cev. Metode se močno razhajajo; 'ratio' pokaže, za koliko.</translation>
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Vacuum methods compared</source>
   <translation>Primerjava metod za vakuumsko kanalizacijo</translation>
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Layer '{layer}' has no pipe whose 'kind' is vacuum.</source>
   <translation>Sloj '{layer}' nima nobene cevi, ki bi imela v polju 'kind' vrednost vacuum.</translation>
  </message>
  <message>
   <location filename="../processing/create_layers.py" />
   <source>Create empty layers</source>
   <translation>Ustvari prazna sloja</translation>
  </message>
  <message>
   <location filename="../processing/create_layers.py" />
   <source>Makes empty pipe and manhole layers with every input field, forms, drop-down lists, units and running ids. Draw the pipes from manhole to manhole with snapping on, and leave blank what you do not know.</source>
   <translation>Ustvari prazna sloja cevi in jaškov z vsemi vhodnimi polji, obrazci, spustnimi seznami, enotami in zaporednimi oznakami. Cevi rišite od jaška do jaška z vklopljenim pripenjanjem, neznane podatke pa pustite prazne.</translation>
  </message>
  <message>
   <location filename="../processing/delivery.py" />
   <source>Set {parameter}.</source>
   <translation>Nastavite {parameter}.</translation>
  </message>
  <message>
   <location filename="../processing/delivery.py" />
   <source>the database cannot be reached, or does not take the table.</source>
   <translation>podatkovna zbirka ni dosegljiva ali ne sprejme tabele.</translation>
  </message>
  <message>
   <location filename="../processing/delivery.py" />
   <source>{file} is not written, since another layer would take it for its own style and rules.</source>
   <translation>Datoteka {file} ni zapisana, ker bi jo drug sloj prevzel kot svoj slog in pravila.</translation>
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Design a network</source>
   <translation>Projektiraj omrežje</translation>
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Chooses the diameters, inverts and lift stations that are blank, at the least cost that meets the rules, and then analyses the result. Whatever is given stays as it is, so an extension can join an existing sewer.
Manholes need ground levels. A DEM fills in those that are missing, and keeps the cover between manholes.
'governs' says which rule set each pipe. A pipe that could reach the least velocity only by very deep digging stays red, with 'flush' set. Without a price table, the prices are illustrative.</source>
   <translation>Izbere premere, kote dna in prečrpališča, ki niso podani, tako da so pravila izpolnjena z najnižjimi stroški, nato pa rezultat analizira. Kar je podano, ostane nespremenjeno, zato je novi del mogoče navezati na obstoječo kanalizacijo.
Jaški potrebujejo kote terena. DMV dopolni manjkajoče in zagotovi nadkritje med jaški.
Polje 'governs' navaja, katero pravilo je merodajno za posamezno cev. Cev, ki bi najmanjšo hitrost dosegla le z zelo globokim izkopom, ostane rdeča in ima nastavljeno polje 'flush'. Brez cenika so cene informativne.</translation>
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Designing</source>
   <translation>Projektiranje</translation>
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Cost: {cost:.0f}.</source>
   <translation>Stroški: {cost:.0f}.</translation>
  </message>
  <message>
   <location filename="../processing/example.py" />
   <source>Example village</source>
   <translation>Vzorčna vas</translation>
  </message>
  <message>
   <location filename="../processing/example.py" />
   <source>Makes a made-up village and analyses it: gravity streets, two pumping stations, a pressure district and a vacuum district. Its layers are valid input for every other algorithm.</source>
   <translation>Ustvari izmišljeno vas in jo analizira: ulice z gravitacijskimi kanali, dve črpališči, območje tlačne in območje vakuumske kanalizacije. Njeni sloji so veljavni vhodni podatki za vse druge algoritme.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>Export to DXF</source>
   <translation>Izvozi v DXF</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>Writes the labelled plan and the profiles of all main branches, on named layers. The plan is in the pipes' own coordinates, or in local metres or feet if those are degrees. The profiles stand to its right.</source>
   <translation>Zapiše situacijo z oznakami in vzdolžne profile vseh glavnih vej na poimenovane sloje. Situacija je v koordinatah cevi, če so te v stopinjah, pa v lokalnih metrih ali čevljih. Profili so desno od nje.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>Include the profiles</source>
   <translation>Vključi vzdolžne profile</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>DXF drawing</source>
   <translation>Risba DXF</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>The pipes are in degrees, so the plan is drawn in {unit} around their middle. To lay it over other drawings, reproject the pipes first.</source>
   <translation>Koordinate cevi so v stopinjah, zato je situacija izrisana v enoti {unit} okoli njihovega središča. Če jo želite prekriti z drugimi risbami, cevi najprej preprojicirajte.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>In the pipes' CRS, lengths measured in CAD are {factor} times the true ones on the labels.</source>
   <translation>V koordinatnem sistemu cevi so dolžine, izmerjene v CAD, {factor}-kratnik pravih dolžin na oznakah.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>DXF has no name for the unit of the pipes' CRS ({size} m), so the drawing declares none.</source>
   <translation>DXF nima imena za enoto koordinatnega sistema cevi ({size} m), zato je risba ne navaja.</translation>
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>{count} pipes have no place and are missing from the plan, such as '{name}'.</source>
   <translation>Cevi brez lege, ki jih v situaciji ni: {count}, na primer '{name}'.</translation>
  </message>
  <message>
   <location filename="../processing/export_epanet.py" />
   <source>Export to EPANET</source>
   <translation>Izvozi v EPANET</translation>
  </message>
  <message>
   <location filename="../processing/export_epanet.py" />
   <source>Writes the pressure pipes and their pumps as an EPANET input file. Wet wells are reservoirs at their stop levels. On a shared main, only the pumps of the joint check are switched on.</source>
   <translation>Tlačne cevi in njihove črpalke zapiše v vhodno datoteko EPANET. Črpalni bazeni so rezervoarji z gladino na koti izklopa. Na skupnem tlačnem vodu so vklopljene le črpalke iz preverjanja skupnega delovanja.</translation>
  </message>
  <message>
   <location filename="../processing/export_epanet.py" />
   <source>EPANET model</source>
   <translation>Model EPANET</translation>
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>Export to SWMM</source>
   <translation>Izvozi v SWMM</translation>
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>Writes an EPA SWMM 5 input file with the manholes, pipes, wet wells, pumps and force mains. Its constant inflows give the pipes the mean, dry-weather peak or design flow, as you choose.
What cannot be carried over, such as vacuum pipes and pipes that lack data, is listed among the problems.</source>
   <translation>Zapiše vhodno datoteko EPA SWMM 5 z jaški, cevmi, črpalnimi bazeni, črpalkami in tlačnimi vodi. Njeni stalni dotoki dajo v ceveh po vaši izbiri srednji pretok, konični sušni odtok ali računski pretok.
Kar se ne more prenesti, na primer vakuumske cevi in cevi z manjkajočimi podatki, je navedeno med težavami.</translation>
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>Routing</source>
   <translation>Metoda računa toka</translation>
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>SWMM model</source>
   <translation>Model SWMM</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Size air flushing</source>
   <translation>Dimenzioniraj izpiranje z zrakom</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Sizes a station that flushes a pressure main with compressed air: the flush flow and pressure, the air tank and the compressor. It is put at the manhole you name, or else at each branch end whose route is too slow or too stale. The second output shows how much of the main one flush clears.
A tank catalogue has the columns 'volume' and 'rating', and optionally 'model'. The flush time and tank pressure are in the [flushing] section of the rules.</source>
   <translation>Dimenzionira postajo za izpiranje tlačnega voda s stisnjenim zrakom: pretok in tlak izpiranja, tlačno posodo in kompresor. Postaja se umesti v jašek, ki ga navedete, sicer pa na konec vsake veje, kjer je hitrost na trasi premajhna ali zadrževalni čas predolg. Drugi rezultat pokaže, kolikšen del voda očisti eno izpiranje.
Katalog posod ima stolpca 'volume' in 'rating', po želji tudi 'model'. Trajanje izpiranja in tlak v posodi sta v razdelku pravil [flushing].</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Id of the manhole to flush from</source>
   <translation>Oznaka jaška, iz katerega se izpira</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Tank catalogue</source>
   <translation>Katalog posod</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Flushing stations</source>
   <translation>Izpiralne postaje</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Cleared by one flush</source>
   <translation>Očiščeno z enim izpiranjem</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Number of flushing stations</source>
   <translation>Število izpiralnih postaj</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>No open pressure pipe leaves manhole '{name}'.</source>
   <translation>Iz jaška '{name}' ne vodi nobena odprta tlačna cev.</translation>
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Flushing stations: {count}.</source>
   <translation>Število izpiralnih postaj: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/import_swmm.py" />
   <source>Import from SWMM</source>
   <translation>Uvozi iz SWMM</translation>
  </message>
  <message>
   <location filename="../processing/import_swmm.py" />
   <source>Reads an EPA SWMM 5 input file, in SI or US units, into pipe and manhole layers and a pump catalogue. Dry-weather flows, at the peak of their patterns, become 'q_point'.
What cannot be carried over, such as runoff, controls and weirs, is listed among the problems.</source>
   <translation>Prebere vhodno datoteko EPA SWMM 5 v enotah SI ali US v sloja cevi in jaškov ter katalog črpalk. Sušni dotoki ob konici svojih vzorcev postanejo 'q_point'.
Česar ni mogoče prenesti, na primer površinskega odtoka, krmiljenja in prelivov, je navedeno med težavami.</translation>
  </message>
  <message>
   <location filename="../processing/import_swmm.py" />
   <source>Code page, if the file is not Unicode</source>
   <translation>Kodna stran, če datoteka ni v zapisu Unicode</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The rules stored with layer '{layer}' cannot be used. {reason} Switch STORED_RULES off.</source>
   <translation>Pravil, shranjenih s slojem '{layer}', ni mogoče uporabiti. {reason} Izklopite STORED_RULES.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>{parameter} is {value}, but layer '{layer}' was made with {stored}.</source>
   <translation>{parameter} je {value}, sloj '{layer}' pa je bil izdelan z vrednostjo {stored}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was written in {stored} units. Set UNITS to {stored}.</source>
   <translation>Sloj '{layer}' je bil zapisan v enotah {stored}. Nastavite UNITS na {stored}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was written in {stored} units, and the other layer was not.</source>
   <translation>Sloj '{layer}' je bil zapisan v enotah {stored}, drugi sloj pa ne.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>As stored with layer '{layer}': {settings}.</source>
   <translation>Kot je shranjeno s slojem '{layer}': {settings}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Rules: the preset '{preset}', as stored with layer '{layer}'.</source>
   <translation>Pravila: prednastavitev '{preset}', kot je shranjena s slojem '{layer}'.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Rules: the preset '{preset}', as set in PRESET.</source>
   <translation>Pravila: prednastavitev '{preset}', kot je nastavljena v PRESET.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Rules: the default preset.</source>
   <translation>Pravila: privzeta prednastavitev.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The stored rules change: {rules}.</source>
   <translation>Shranjena pravila spremenijo: {rules}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The rules file changes: {rules}.</source>
   <translation>Datoteka s pravili spremeni: {rules}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The rules file changes nothing.</source>
   <translation>Datoteka s pravili ne spremeni ničesar.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>The parameters change: {rules}.</source>
   <translation>Parametri spremenijo: {rules}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was made with other rules than this run uses. It has: {rules}.</source>
   <translation>Sloj '{layer}' je bil izdelan z drugačnimi pravili, kot jih uporablja ta izračun. Ima: {rules}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Switch STORED_RULES on to use them.</source>
   <translation>Za njihovo uporabo vklopite STORED_RULES.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was made with a pump catalogue, and this run uses none.</source>
   <translation>Sloj '{layer}' je bil izdelan s katalogom črpalk, ta izračun pa ne uporablja nobenega.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Switch STORED_RULES on to use it.</source>
   <translation>Za njegovo uporabo vklopite STORED_RULES.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Layer '{layer}' was made with the pumps of '{name}', which is gone. Set PUMP_CATALOGUE.</source>
   <translation>Sloj '{layer}' je bil izdelan s črpalkami iz kataloga '{name}', ki ga ni več. Nastavite PUMP_CATALOGUE.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Pumps: {name}, as stored with layer '{layer}'.</source>
   <translation>Črpalke: {name}, kot je shranjeno s slojem '{layer}'.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Pumps: {name}.</source>
   <translation>Črpalke: {name}.</translation>
  </message>
  <message>
   <location filename="../processing/inheritance.py" />
   <source>Generic pumps</source>
   <translation>Splošne črpalke</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>{parameter}: a layer cannot be opened, or does not hold lines (pipes) or points (manholes).</source>
   <translation>{parameter}: sloja ni mogoče odpreti ali pa ne vsebuje linij (cevi) oziroma točk (jaškov).</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>{parameter}: the expression {expression} cannot be evaluated.</source>
   <translation>{parameter}: izraza {expression} ni mogoče ovrednotiti.</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>{parameter} cannot be '{value}'. Choose from: {choices}.</source>
   <translation>{parameter} ne more biti '{value}'. Izbirate lahko med: {choices}.</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Reading {layer}</source>
   <translation>Branje sloja {layer}</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Writing {layer}</source>
   <translation>Zapisovanje sloja {layer}</translation>
  </message>
  <message>
   <location filename="../processing/layer_drafts.py" />
   <source>there is no such layer to append to.</source>
   <translation>ni takega sloja, ki bi mu lahko dodali podatke.</translation>
  </message>
  <message>
   <location filename="../processing/layer_drafts.py" />
   <source>the format does not take these fields or features.</source>
   <translation>format ne sprejme teh polj ali elementov.</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Match columns</source>
   <translation>Poveži stolpce</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Shows which of your columns is read as which input, in what unit, how sure that is and why, with the other candidates. Every other algorithm reads the layers in the same way.
To change a choice, pick the column under the advanced parameters. The picks and units that you set can be saved in a file, and used again on the next download.</source>
   <translation>Pokaže, kateri vaš stolpec se bere kot kateri vhodni podatek, v kateri enoti, kako zanesljivo in zakaj, skupaj z drugimi možnimi stolpci. Vsi drugi algoritmi berejo sloje enako.
Izbiro spremenite tako, da stolpec izberete med naprednimi parametri. Izbrane stolpce in enote lahko shranite v datoteko in jih znova uporabite ob naslednjem prenosu podatkov.</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Matched columns</source>
   <translation>Povezani stolpci</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Number of pipes that can be calculated</source>
   <translation>Število cevi, ki jih je mogoče izračunati</translation>
  </message>
  <message>
   <location filename="../processing/match_columns.py" />
   <source>Number of inputs that are unsure</source>
   <translation>Število negotovih vhodnih podatkov</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Matching the columns</source>
   <translation>Povezovanje stolpcev</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>By its name, the features of layer '{layer}' are of the kind '{kind}'.</source>
   <translation>Glede na ime sloja '{layer}' so njegovi elementi vrste '{kind}'.</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Following the network</source>
   <translation>Sledenje omrežju</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>These items have illustrative prices: {items}.</source>
   <translation>Te postavke imajo informativne cene: {items}.</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Calculating</source>
   <translation>Računanje</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Layer '{layer}' holds results, but not the rules and units behind them. Check that these are the same.</source>
   <translation>Sloj '{layer}' vsebuje rezultate, ne pa pravil in enot, s katerimi so nastali. Preverite, ali so enaki.</translation>
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Layer '{layer}' shows {shown} under-velocity pipes, and this run finds {found}, not all the same. The rules, the manholes or the data differ from those that it was calculated with.</source>
   <translation>Število cevi s premajhno hitrostjo je v sloju '{layer}' {shown}, v tem izračunu pa {found}, pri čemer niso vse iste. Pravila, jaški ali podatki se razlikujejo od tistih, s katerimi je bil sloj izračunan.</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Place manholes along routes</source>
   <translation>Razporedi jaške po trasah</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Makes straight pipes and numbered manholes from drawn routes or streets: at junctions, at bends and at the greatest spacing, all directed to the outfall. Loops are opened where that follows the terrain best.
Ground levels come from a DEM, from points with known levels, or from the routes' Z. A gap in them is reported and left blank. Without an outfall, each group of routes drains to its lowest point.</source>
   <translation>Iz narisanih tras ali ulic izdela ravne cevi in oštevilčene jaške: na stičiščih, na lomih in na največjem razmiku, vse usmerjeno proti izpustu. Zanke prekine tam, kjer se to najbolje prilega terenu.
Kote terena izhajajo iz DMV, iz točk z znanimi kotami ali iz koordinat Z tras. Kjer manjkajo, je to navedeno med težavami, polje pa ostane prazno. Če izpusta ni, se vsaka skupina tras odvodnjava v svojo najnižjo točko.</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Routes</source>
   <translation>Trase</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Outfalls</source>
   <translation>Izpusti</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Points with known ground levels</source>
   <translation>Točke z znanimi kotami terena</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Their column of ground levels</source>
   <translation>Njihov stolpec s kotami terena</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Greatest spacing [m]</source>
   <translation>Največji razmik [m]</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Greatest distance of a pipe from its route [m]</source>
   <translation>Največji odmik cevi od trase [m]</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Layer '{layer}': these features have a vertex off the map, and are left out: {features}.</source>
   <translation>Sloj '{layer}': ti elementi imajo lomno točko zunaj karte in so izpuščeni: {features}.</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Layer '{layer}': {count} points are not used, having no level or no route within {reach:g} m.</source>
   <translation>Sloj '{layer}': neuporabljene točke: {count}; nimajo kote ali trase v razdalji {reach:g} m.</translation>
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>{pipes} pipes and {manholes} manholes.</source>
   <translation>Število cevi: {pipes}, število jaškov: {manholes}.</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Draws long profiles to scale: ground, pipes, manholes, water levels, grade lines and wet wells, with a band of figures below. Under-velocity pipes are red, and an unknown level is a gap.
With a start, it draws the way from there to the end, or to the outlet. Without one, it draws every main branch. Where a single pipe would not fit on a sheet, that branch gets a smaller scale.</source>
   <translation>Izriše vzdolžne profile v merilu: teren, cevi, jaške, gladine, tlačne črte in črpalne bazene, s tabelo podatkov pod njimi. Cevi s premajhno hitrostjo so rdeče, pri neznani koti pa je vrzel.
Če je podan začetek, izriše pot od tam do podanega konca ali do iztoka, sicer pa vse glavne veje. Če posamezna cev ne bi šla na en list, se ta veja izriše v manjšem merilu.</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Id of the first manhole</source>
   <translation>Oznaka prvega jaška</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Id of the last manhole</source>
   <translation>Oznaka zadnjega jaška</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Number of sheets</source>
   <translation>Število listov</translation>
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>There is no pipe with a length to draw.</source>
   <translation>Ni nobene cevi z dolžino, ki bi jo bilo mogoče izrisati.</translation>
  </message>
  <message>
   <location filename="../processing/profile_job.py" />
   <source>Set START too.</source>
   <translation>Nastavite tudi START.</translation>
  </message>
  <message>
   <location filename="../processing/profile_job.py" />
   <source>Drawing</source>
   <translation>Izrisovanje</translation>
  </message>
  <message>
   <location filename="../processing/quantities.py" />
   <source>Bill of quantities</source>
   <translation>Popis količin</translation>
  </message>
  <message>
   <location filename="../processing/quantities.py" />
   <source>Lists pipe lengths by kind, material and diameter, excavation and manholes by depth, bedding, backfill, stations, valves and energy, with their cost. Save it as .xlsx or .ods for a spreadsheet.
A price table has the columns 'item', 'size' and 'price'. Without one, the prices are illustrative.</source>
   <translation>Navede dolžine cevi po vrsti, materialu in premeru, izkop in jaške po globini, posteljico, zasip, črpališča, armature in energijo, skupaj s stroški. Za preglednico ga shranite kot .xlsx ali .ods.
Cenik ima stolpce 'item', 'size' in 'price'. Brez njega so cene informativne.</translation>
  </message>
  <message>
   <location filename="../processing/report.py" />
   <source>Calculation report</source>
   <translation>Poročilo o izračunu</translation>
  </message>
  <message>
   <location filename="../processing/report.py" />
   <source>Writes the hydraulic calculation as one HTML file or as PDF: the rules, a map, the loads, the pipe tables, every station step by step, and a conclusion that lists what fails and what needs flushing.</source>
   <translation>Zapiše hidravlični izračun v eno datoteko HTML ali v PDF: pravila, karto, obremenitve, tabele cevi, izračun vsakega črpališča po korakih in zaključek, ki navaja, kaj ne ustreza in kaj je treba izpirati.</translation>
  </message>
  <message>
   <location filename="../processing/report.py" />
   <source>Title</source>
   <translation>Naslov</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Apply the result styles</source>
   <translation>Uporabi sloge rezultatov</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Gives layers that hold results their styles again. Nothing is calculated, and no data change.
The style 'verdict' draws under-velocity pipes red. 'capacity', 'full_velocity' and 'slope' need no loads, and 'depth' colours the manholes. 'auto' is the verdict, or capacity where the network has no loads. Left unset, a layer in the project keeps the style that was last chosen for it.</source>
   <translation>Slojem z rezultati znova dodeli njihove sloge. Nič se ne računa in podatki se ne spremenijo.
Slog 'verdict' nariše cevi s premajhno hitrostjo rdeče. 'capacity', 'full_velocity' in 'slope' ne potrebujejo obremenitev, 'depth' pa obarva jaške. 'auto' je ocena ali, če omrežje nima obremenitev, prevodnost. Če slog ni nastavljen, sloj v projektu ohrani slog, ki je bil zanj nazadnje izbran.</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Map style</source>
   <translation>Slog karte</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>The style '{style}' needs the layer {parameter}.</source>
   <translation>Slog '{style}' potrebuje sloj {parameter}.</translation>
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Layer '{layer}' holds no results. Analyse the network first.</source>
   <translation>Sloj '{layer}' ne vsebuje rezultatov. Najprej analizirajte omrežje.</translation>
  </message>
  <message>
   <location filename="../processing/typed_numbers.py" />
   <source>{parameter} cannot be '{value}'. It must be a plain number, {low:g} or more.</source>
   <translation>{parameter} ne more biti '{value}'. Biti mora navadno število, najmanj {low:g}.</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Write results into my layers</source>
   <translation>Zapiši rezultate v moje sloje</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Analyses the network and adds or updates the result fields in your own layers. Where you have a column of the same name, ours gets the prefix sd_.
A layer in the project is left in edit mode, so that one Undo takes the change back. Any other layer is saved. If a layer cannot be edited, neither is changed.</source>
   <translation>Analizira omrežje in v vaših slojih doda ali posodobi polja z rezultati. Če že imate stolpec z enakim imenom, dobi novi predpono sd_.
Sloj v projektu ostane v načinu urejanja, tako da spremembo prekličete z enim ukazom Razveljavi. Vsak drug sloj se shrani. Če enega od slojev ni mogoče urejati, se ne spremeni nobeden.</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Save the edits at once</source>
   <translation>Takoj shrani spremembe</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Write sewer results</source>
   <translation>Zapis rezultatov kanalizacije</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>These results come from a selection or a filter, and the pipes' notes say 'selection'. Other features keep any results that they had.</source>
   <translation>Ti rezultati izhajajo iz izbora ali filtra, v opombah cevi pa piše 'selection'. Drugi elementi ohranijo morebitne prejšnje rezultate.</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Layer '{layer}' was not saved, because an edit session was open. Save its edits yourself.</source>
   <translation>Sloj '{layer}' ni bil shranjen, ker je bilo urejanje odprto. Njegove spremembe shranite sami.</translation>
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Layer '{layer}' is not saved yet. Save its edits to keep the results, or undo them.</source>
   <translation>Sloj '{layer}' še ni shranjen. Shranite njegove spremembe, da ohranite rezultate, ali jih razveljavite.</translation>
  </message>
  <message>
   <location filename="../ui/algorithm_dialog.py" />
   <source>The preset below replaces all rules of layer '{layer}', which has the preset '{preset}'.</source>
   <translation>Spodnja prednastavitev zamenja vsa pravila sloja '{layer}', ki ima prednastavitev '{preset}'.</translation>
  </message>
  <message>
   <location filename="../ui/applying.py" />
   <source>There is no manhole feature here to hold these values. Draw one first.</source>
   <translation>Tu ni jaška, v katerega bi lahko zapisali te vrednosti. Najprej ga narišite.</translation>
  </message>
  <message>
   <location filename="../ui/applying.py" />
   <source>Size a station</source>
   <translation>Dimenzioniranje črpališča</translation>
  </message>
  <message>
   <location filename="../ui/applying.py" />
   <source>This feature is in the further layer '{layer}'. Type the values into that layer's table.</source>
   <translation>Ta element je v dodatnem sloju '{layer}'. Vrednosti vnesite v tabelo tega sloja.</translation>
  </message>
  <message>
   <location filename="../ui/calculation.py" />
   <source>The pump catalogue '{name}' cannot be opened. Choose another under the settings.</source>
   <translation>Kataloga črpalk '{name}' ni mogoče odpreti. V nastavitvah izberite drugega.</translation>
  </message>
  <message>
   <location filename="../ui/calculation.py" />
   <source>Calculating the sewer network</source>
   <translation>Izračun kanalizacijskega omrežja</translation>
  </message>
  <message>
   <location filename="../ui/match_table.py" />
   <source>Automatic</source>
   <translation>Samodejno</translation>
  </message>
  <message>
   <location filename="../ui/match_table.py" />
   <source>Do not use</source>
   <translation>Ne uporabi</translation>
  </message>
  <message>
   <location filename="../ui/match_table.py" />
   <source>Candidates: {columns}.</source>
   <translation>Možni stolpci: {columns}.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Size a station here</source>
   <translation>Dimenzioniraj črpališče tukaj</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Layers and columns</source>
   <translation>Sloji in stolpci</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Recalculate my layers</source>
   <translation>Znova izračunaj moje sloje</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Copy the sheet</source>
   <translation>Kopiraj računski list</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Save the sheet as PDF</source>
   <translation>Shrani računski list kot PDF</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Sheet</source>
   <translation>Računski list</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Problems ({count})</source>
   <translation>Težave ({count})</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Calculating…</source>
   <translation>Računanje…</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Click a manhole, a station or a pipe. Shift-click a second manhole for the profile between them.</source>
   <translation>Kliknite jašek, črpališče ali cev. Za vzdolžni profil med dvema jaškoma kliknite drugega s pritisnjeno tipko Shift.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>These values are a trial. The layers are unchanged until you apply them.</source>
   <translation>Te vrednosti so poskusne. Sloji ostanejo nespremenjeni, dokler vrednosti ne uveljavite.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Layers: {layers}. Rules: {rules}.</source>
   <translation>Sloji: {layers}. Pravila: {rules}.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Click where the main ends.</source>
   <translation>Kliknite, kjer se tlačni vod konča.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>The layers have changed. Try again when the calculation is done.</source>
   <translation>Sloji so se spremenili. Poskusite znova, ko bo izračun končan.</translation>
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Type the outlet level first.</source>
   <translation>Najprej vnesite koto iztoka.</translation>
  </message>
  <message>
   <location filename="../ui/problem_model.py" />
   <source>Show more…</source>
   <translation>Pokaži več…</translation>
  </message>
  <message>
   <location filename="../ui/problem_view.py" />
   <source>Show notes</source>
   <translation>Pokaži opombe</translation>
  </message>
  <message>
   <location filename="../ui/problem_view.py" />
   <source>No problems were found.</source>
   <translation>Ni najdenih težav.</translation>
  </message>
  <message>
   <location filename="../ui/problem_view.py" />
   <source>Click a problem to zoom to it. Double-click it for the feature's sheet.</source>
   <translation>Kliknite težavo, da se ji približate. Z dvoklikom odprete računski list elementa.</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Sewer design rules</source>
   <translation>Pravila za projektiranje kanalizacije</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Load…</source>
   <translation>Naloži…</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Save…</source>
   <translation>Shrani…</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Start from a preset</source>
   <translation>Začni s prednastavitvijo</translation>
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Rules are always metric. Presets are starting points, not claims of compliance. † marks a customary value that was not checked against a standard.</source>
   <translation>Pravila so vedno v metričnih enotah. Prednastavitve so izhodišča in ne zagotavljajo skladnosti s predpisi. † označuje običajno vrednost, ki ni bila preverjena po standardu.</translation>
  </message>
  <message>
   <location filename="../ui/session.py" />
   <source>No pipe layer was found. Choose one under the settings, or run the example village.</source>
   <translation>Sloja cevi ni bilo mogoče najti. Izberite ga v nastavitvah ali zaženite algoritem Vzorčna vas.</translation>
  </message>
  <message>
   <location filename="../ui/session.py" />
   <source>The calculation was cancelled.</source>
   <translation>Izračun je bil preklican.</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Further pipes</source>
   <translation>Dodatne cevi</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Further points</source>
   <translation>Dodatne točke</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Show every input</source>
   <translation>Pokaži vse vhodne podatke</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Load choices…</source>
   <translation>Naloži izbiro…</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Save choices…</source>
   <translation>Shrani izbiro…</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>None</source>
   <translation>Brez</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Choose a layer of pipes.</source>
   <translation>Izberite sloj cevi.</translation>
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>{file} is not loaded, since it names columns that these layers lack: {columns}.</source>
   <translation>Datoteka {file} ni naložena, ker navaja stolpce, ki jih ti sloji nimajo: {columns}.</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>by the rules</source>
   <translation>po pravilih</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Well Ø</source>
   <translation>Ø bazena</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Cycle</source>
   <translation>Cikel</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Rate</source>
   <translation>Pretok</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Main Ø</source>
   <translation>Ø voda</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Outlet</source>
   <translation>Iztok</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Pick the outlet</source>
   <translation>Izberi iztok</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Apply</source>
   <translation>Uveljavi</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Reset</source>
   <translation>Ponastavi</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Write these values to the layers, as an edit that can be undone</source>
   <translation>Zapiši te vrednosti v sloje kot spremembo, ki jo je mogoče razveljaviti</translation>
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Suggest one</source>
   <translation>Predlagaj</translation>
  </message>
  <message>
   <location filename="../ui/style_button.py" />
   <source>The layer for this style is not set. Choose it under 'Layers and columns'.</source>
   <translation>Sloj za ta slog ni nastavljen. Izberite ga pod 'Sloji in stolpci'.</translation>
  </message>
  <message>
   <location filename="../ui/style_button.py" />
   <source>Layer '{layer}' holds no results to draw. Press 'Recalculate my layers' first.</source>
   <translation>Sloj '{layer}' nima rezultatov za prikaz. Najprej pritisnite 'Znova izračunaj moje sloje'.</translation>
  </message>
  <message>
   <location filename="../ui/tools.py" />
   <source>Inspect a manhole, station or pipe</source>
   <translation>Preglej jašek, črpališče ali cev</translation>
  </message>
 </context>
</TS>
