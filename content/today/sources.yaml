# What the pages „Heute nach RDA“ rest on. A source has one standing, and each statement takes it from there.
sta-2023:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Beschreibung der Felder"
  url: https://github.com/deutsche-nationalbibliothek/sta-doc/blob/eba31eb2f0a952c5f78c1f64990e46809906800f/data/raw/fields.json
  date: Export vom 12. Februar 2023
sta-2023-codes:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Definitionen der Codes"
  url: https://github.com/deutsche-nationalbibliothek/sta-doc/blob/7f344bd6c3f965faa38a96b3427c19fb5b6ef5d5/data/parsed/flat-entries.json
  date: Export vom 28. Februar 2023
  note: Dieser Export enthält einzelne Versehen.
sta-2025-08:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Beschreibung der Felder"
  url: https://github.com/deutsche-nationalbibliothek/sta-doc/blob/3ef3686dd40005388811975b0a8c669172f669a1/data/raw/fields.json
  date: Export vom 20. August 2025
sta-2025-12:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Beschreibung der Felder"
  url: https://github.com/deutsche-nationalbibliothek/sta-doc/blob/f755fffe5ead373c3fb190863cab81fa943bfe20/data/raw/fields.json
  date: Export vom 17. Dezember 2025
sta-2026:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Codes und Felder"
  url: https://github.com/deutsche-nationalbibliothek/sta-doc/tree/d1f23fd22c067f81ecd409add15da37ac47370e8/data/parsed
  date: Export vom 10. Februar 2026
sta-titel:
  standing: title
  title: "DNB: STA-Dokumentationsplattform, Titel der Regeln und Beispiele"
  url: https://github.com/deutsche-nationalbibliothek/sta-doc/blob/d1f23fd22c067f81ecd409add15da37ac47370e8/data/parsed/labels-de.json
  date: Export vom 10. Februar 2026
sta-wahl:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Wahl des bevorzugten Namens (Q9703)"
  url: https://sta.dnb.de/wiki/Item:Q9703
sta-110:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Feld 110 (P90)"
  url: https://sta.dnb.de/wiki/Property:P90
sta-erfassen:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Regel zum bevorzugten Namen (Q9704)"
  url: https://sta.dnb.de/w/index.php?diff=130071&oldid=130070&title=Item%3AQ9704
  note: Eine ältere Fassung.
sta-varianten:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, abweichende Namen (Q9700)"
  url: https://sta.dnb.de/w/index.php?oldid=117594&title=Item%3AQ9700
  date: 8. August 2023
sta-spitzenorgane:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Spitzenorgane (Q11227)"
  url: https://sta.dnb.de/w/index.php?oldid=182446&title=Item%3AQ11227
  date: 24. November 2025
sta-amtsinhaber:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Amtsinhaber (Q12152)"
  url: https://sta.dnb.de/wiki/Item:Q12152
sta-amtstitel:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Titel von Amtsinhabern (Q12151)"
  url: https://sta.dnb.de/wiki/Item:Q12151
sta-gerichte:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Gerichte (Q13358)"
  url: https://sta.dnb.de/w/index.php?oldid=169170&title=Item%3AQ13358
  date: 9. Oktober 2025
  note: Die Angaben zu den drei Ländern stehen im Änderungsvermerk dieser Fassung.
sta-botschaften:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Botschaften und Konsulate (Q11272)"
  url: https://sta.dnb.de/w/index.php?direction=prev&oldid=189316&title=Item%3AQ11272
  date: 13. Februar 2026
sta-040:
  standing: dach
  title: "DNB: STA-Dokumentationsplattform, Feld 040 (P344)"
  url: https://sta.dnb.de/w/index.php?diff=prev&oldid=26501&title=Property%3AP344
  date: 3. Januar 2022
eh-liste:
  standing: dach
  title: "DNB: Liste der Erfassungshilfen für Körperschaften"
  url: https://wiki.dnb.de/pages/viewpage.action?pageId=90411359&focusedCommentId=105257739
  date: November 2024 oder später
eh-liste-titel:
  standing: title
  title: "DNB: Titel in der Liste der Erfassungshilfen"
  url: https://wiki.dnb.de/pages/viewpage.action?pageId=90411359&focusedCommentId=105257739
  date: November 2024 oder später
begriffsliste:
  standing: title
  title: "DNB, GBV, hbz: Körperschaftsbegriffe, die eine Unterordnung zum Ausdruck bringen"
  url: https://wiki.dnb.de/pages/viewpage.action?pageId=90411359&focusedCommentId=105257739
  date: 27. Oktober 2015
  note: Der Link führt zur Liste der Erfassungshilfen, die diesen Titel nennt.
eh-k-12:
  standing: dach
  title: Erfassungshilfe EH-K-12, Spitzenorgane
  url: /richtlinien/spitzenorgane/
  date: 22. April 2015
eh-k-25:
  standing: dach
  title: Erfassungshilfe EH-K-25
  url: http://doczz.com.br/doc/829153/eh-k-25
  date: 2. März 2015
  note: Eine Kopie bei Dritten; gelesen ist die erste von acht Seiten.
obv:
  standing: dach
  title: "GND-Level-1-Redaktion des OBV: Namensänderungen bei Körperschaften"
  url: /richtlinien/namensaenderungen/
  date: 31. Mai 2024
basiswissen:
  standing: dach
  title: Basiswissen RDA, Aktualisierungen zu Kapitel 6
  url: https://www.basiswissen-rda.de/lehrbuch/aktualisierungen/kapitel-6/
  date: 20. Dezember 2015 und 20. März 2016
swb-110:
  standing: dach
  title: "SWB: Formatdokumentation, Felder 110 und 410"
  url: http://swbtools.bsz-bw.de/cgi-bin/help.pl?cmd=kat&val=110
  date: März 2017
k10plus-510:
  standing: dach
  title: "K10plus: Formatdokumentation, Feld 510"
  url: https://swbtools.bsz-bw.de/cgi-bin/k10plushelp.pl?cmd=kat&val=510&katalog=Standard
  date: 30. September 2022
entitaetencodes:
  standing: dach
  title: "DNB: Liste der Entitätencodes"
  url: http://www.allegro-b.de/files/vw/entcode.vw
  date: 10. November 2015
  note: Eine Kopie bei Dritten.
entitaetencodes-kopie:
  standing: dach
  title: "DNB: Liste der Entitätencodes"
  url: https://expydoc.com/doc/8979427/
  date: 10. November 2015
  note: Eine zweite Kopie bei Dritten.
zdb-codes:
  standing: dach
  title: "ZDB: Tabelle der Beziehungscodes für die WinIBW"
  url: https://github.com/Zeitschriftendatenbank/ZDB-WinIBW3.7.0
  date: Juni 2023
  note: Die Tabelle eines Werkzeugs, keine Norm.
awr:
  standing: dach
  title: D-A-CH-Anwendungsrichtlinien zu Kapitel 11 von RDA, Erläuterungen 1 und 2 zu 11.0
  url: http://access.rdatoolkit.org/document.php?id=nlgpschp11&target=nlgps11-346
  date: März 2014 und Februar 2017
  note: Älter als RDA DACH.
awr-2015:
  standing: dach
  title: D-A-CH-Anwendungsrichtlinien zu Kapitel 11 von RDA, früherer Stand
  url: http://docplayer.org/77577226-Programme-und-projekte-sind-foerderprogramme-entwicklungsprojekte-u-ae-softwareprogramme-der-sacherschliessung-bleiben-weiterhin-sachbegriffe.html
  date: August 2015
  note: Eine Kopie bei Dritten.
ag-rda:
  standing: dach
  title: "AG RDA: Schulung „Modul GND: Körperschaften“, Folien 4 und 5"
  url: https://slideplayer.org/slide/11909470/
  date: vor Ende 2015
  note: Eine Kopie bei Dritten.
eh-a-09:
  standing: dach
  title: Erfassungshilfe EH-A-09
  url: https://expydoc.com/doc/905473/eh-a-09---deutsche-nationalbibliothek
  date: 11. März 2015
  note: Eine Kopie bei Dritten.
validierung:
  standing: dach
  title: "DNB: Validationsprüfungen für die GND"
  url: https://github.com/cbdnb/pica4J
  date: 7. Februar 2013
  note: Eine Kopie in einer Programmbibliothek.
format-2012:
  standing: dach
  title: "DNB: GND-Formatkonkordanz"
  url: https://github.com/cbdnb/pica4J
  date: 12. März 2012
  note: Eine Kopie in einer Programmbibliothek.
gnd-listen:
  standing: dach
  title: "DNB: Ländercodes und Systematik der GND"
  url: https://github.com/deutsche-nationalbibliothek/lds-vocabulary
kb:
  standing: international
  title: "Schwedische Nationalbibliothek: Leitfaden zu RDA, Körperschaften"
  url: https://github.com/maiadexander/helpdocs/blob/1509266ceb5452cb7958ee77b4da1efef5ef0c35/authorities-organisations.md
  date: Januar und Februar 2018
  note: Eine Kopie bei Dritten, auf Schwedisch. Der Leitfaden folgt der ursprünglichen Fassung von RDA; von ihm stammen die Regelnummern.
lc-pcc:
  standing: international
  title: LC-PCC Policy Statements zu Kapitel 11 von RDA
  url: https://original.rdatoolkit.org/document.php?id=lcpschp11&pagenum=2&target=lcps11-45
rda-fr:
  standing: international
  title: RDA-FR 11.15.1.3
  url: https://code.rdafr.fr/entite/agent/collectivite/construction-des-points-dacces-representant-des-collectivites/point-dacces-autorise-representant-une-collectivite/echelon-hierarchique-intermediaire-dune-collectivite-subordonnee/
  note: RDA-FR ist ein eigenes, französisches Regelwerk.
gnd:
  standing: records
  title: 327 GND-Datensätze für Körperschaften aus einem Abzug des hbz
  url: https://github.com/hbz/lobid-extra-holdings
  date: zuletzt geändert bis November 2024
  note: Die Auswahl neigt zu Level 1 und zu Nordrhein-Westfalen.
gnd-namen:
  standing: records
  title: GND-Sucheinstiege aus Titeldaten
  url: https://github.com/hbz/limetrans
  note: Nur die Namen, aus diesem und anderen Abzügen; ihr Alter und ihr Regelwerk sind unbekannt.
