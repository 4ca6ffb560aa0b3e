title: "Ganzer Datensatz: Universität zu Köln. Institut für Geschichte und Ethik der Medizin"
origin: source
note: Der GND-Datensatz 10034606-6 (Abzug von 2024), ohne Nummern und Verwaltungsangaben.
record: |
  005 Tb1
  008 kiz
  011 f;s
  040 $erda
  043 XA-DE-NW
  065 4.5;6.6;27.1a
  110 Universität zu Köln$bInstitut für Geschichte und Ethik der Medizin
  410 Institut für Geschichte und Ethik der Medizin$gKöln
  510 !...!Universität zu Köln$bInstitut für Geschichte der Medizin$4vorg
  510 !...!Universität zu Köln$4adue
  548 1995$4datb
  550 !...!Hochschulinstitut$4obin
  550 !...!Medizingeschichte$gFach$4them
  550 !...!Medizinische Ethik$4them
  551 !...!Köln$4orta
  551 !...!Nordrhein-Westfalen$4geow
  667 Vorgänger wird bei Bedarf für die Sacherschließung aufgearbeitet
  670 Homepage$bStand: 05.08.2014$uhttp://geschichte-ethik.uk-koeln.de/de
  678 $b1965 als "Institut für Geschichte der Medizin" gegründet; Namenserweiterung erfolgte 1995
findings:
  - link-placeholder:info
  - link-placeholder:info
  - link-placeholder:info
  - link-placeholder:info
  - link-placeholder:info
  - link-placeholder:info
  - link-placeholder:info
