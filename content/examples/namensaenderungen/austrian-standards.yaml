title: "Austrian Standards: fünf Namen, fünf Datensätze"
origin: source
note: Namen, Jahre und die beiden GND-Nummern nennt das Original; die Verknüpfungen und die Felder 548 haben wir daraus gebildet.
picture: timeline
record: |
  110 2# $$a Österreichischer Normenausschuß für Industrie und Gewerbe
  510 2# $$a Österreichischer Normenausschuß $$4 nach $$0 (DE-588)...
  548 ## $$a 1920-1932 $$4 datb

  110 2# $$a Österreichischer Normenausschuß
  510 2# $$a Österreichischer Normenausschuß für Industrie und Gewerbe $$4 vorg $$0 (DE-588)...
  510 2# $$a Österreichisches Normungsinstitut $$4 nach $$0 (DE-588)...
  548 ## $$a 1932-1969 $$4 datb

  110 2# $$a Österreichisches Normungsinstitut
  510 2# $$a Österreichischer Normenausschuß $$4 vorg $$0 (DE-588)...
  510 2# $$a Austrian Standards Institute $$4 nach $$0 (DE-588)1037316606
  548 ## $$a 1969-2009 $$4 datb

  035 ## $$a (DE-588)1037316606
  110 2# $$a Austrian Standards Institute
  510 2# $$a Österreichisches Normungsinstitut $$4 vorg $$0 (DE-588)...
  510 2# $$a Austrian Standards International $$4 nach $$0 (DE-588)1160758921
  548 ## $$a 2009-2017 $$4 datb

  035 ## $$a (DE-588)1160758921
  110 2# $$a Austrian Standards International
  510 2# $$a Austrian Standards Institute $$4 vorg $$0 (DE-588)1037316606
  548 ## $$a 2018- $$4 datb
tries:
  - prompt: Löschen Sie im letzten Datensatz die Beziehung zum Vorgänger.
    replace: "510 2# $$a Austrian Standards Institute $$4 vorg $$0 (DE-588)1037316606\n"
    with: ""
    finds: chain-reciprocal
  - prompt: Lassen Sie den letzten Datensatz schon 2008 beginnen statt 2018.
    replace: "2018-"
    with: "2008-"
    finds: chain-order
