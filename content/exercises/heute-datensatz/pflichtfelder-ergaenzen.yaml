title: Was dem Datensatz fehlt
kind: mend
level: easy
order: 1
fictitious: true
task: Sie legen nach RDA einen neuen Datensatz für den eigenständigen „Ruderverein Musterstadt“ an, nur für die Formalerschließung. Der Verein sitzt in Musterstadt in Österreich (Ländercode XA-AT). Ergänzen Sie die drei Pflichtangaben, die noch fehlen.
start: |
  005 Tb1
  011 f
  110 Ruderverein Musterstadt
  551 !...!Musterstadt$4orta
solution: |
  005 Tb1
  008 kiz
  011 f
  040 $erda
  043 XA-AT
  110 Ruderverein Musterstadt
  551 !...!Musterstadt$4orta
facts:
  - { kind: other, superior: none, seat: Musterstadt, end: open }
hints:
  - Der Datensatz sagt noch nicht, welcher Art die Körperschaft ist und zu welchem Land sie gehört.
  - Ein neuer Datensatz nennt auch sein Regelwerk.
explanation: Pflicht sind Satzart, Entitätencode, Teilbestand, Ländercode und bevorzugter Name, in einem neuen Datensatz nach RDA auch die Angabe `rda`. Ein Verein ohne genaueren Code erhält `kiz`.
passage: pflicht-immer
register: [Pflichtfeld]
