title: "Ganzer Datensatz: Wuppertaler Sportverein"
origin: source
note: Der GND-Datensatz 10081783-X (Abzug von 2024), ohne Nummern und Verwaltungsangaben.
record: |
  005 Tb1
  008 kiz
  011 f;s
  040 $erda
  043 XA-DE-NW
  065 34.1;9.3c
  110 Wuppertaler Sportverein
  410 Wuppertaler Sportverein e.V.$4nauv
  410 Wuppertaler Sport-Verein
  410 Wuppertaler Sport-Verein e.V.$4nauv
  410 Wuppertaler SV
  410 WSV$4abku
  510 !...!Sport- und Spielverein$gWuppertal$4vorg
  510 !...!TSG 1880 e.V. Vohwinkel$4vorg
  548 08.07.1954$4datb
  550 !...!Sportverein$4obin
  551 !...!Wuppertal$4orta
  551 !...!Nordrhein-Westfalen$4geow
  667 1. Vorgänger wird bei Bedarf für die Sacherschließung aufgearbeitet
  670 Homepage$bStand: 20.01.2015$uhttp://www.wuppertalersv.com/
  670 Wikipedia
  678 $b1954 entstanden durch Fusion des SSV 04 Wuppertal und des TSG 1880 Vohwinkel
findings:
  - link-placeholder:info
  - link-placeholder:info
  - link-placeholder:info
  - link-placeholder:info
  - link-placeholder:info
