title: Ihr erster ganzer Datensatz
kind: write
level: hard
order: 2
fictitious: true
task: Legen Sie nach RDA den Datensatz für diesen eigenständigen Verein an, mit Level 1 und nur für die Formalerschließung. Erfassen Sie alle Pflichtfelder, das Gründungsjahr und den Sitz. Musterstadt liegt in Deutschland (Ländercode XA-DE).
vorlage: "Impressum: Imkerverein Musterstadt e.V., Sitz Musterstadt, gegründet 1921"
solution: |
  005 Tb1
  008 kiz
  011 f
  040 $erda
  043 XA-DE
  110 Imkerverein Musterstadt
  410 Imkerverein Musterstadt e.V.$4nauv
  548 1921$4datb
  551 !...!Musterstadt$4orta
optional: ["410"]
facts:
  - { kind: other, superior: none, seat: Musterstadt, begin: 1921, end: open }
hints:
  - Beginnen Sie mit Satzart, Entitätencode, Teilbestand, Regelwerk und Ländercode.
  - Der Name ist auch ohne „e.V.“ als der einer Körperschaft zu erkennen.
  - Das Gründungsjahr erhält den Code `datb`, der Sitz `orta`.
explanation: Pflicht sind Satzart, Entitätencode, Teilbestand, Regelwerk, Ländercode und bevorzugter Name. Die Rechtsform entfällt im bevorzugten Namen; der volle Name kann mit `nauv` als abweichender Name stehen. Systematik und Quelle wären erst in der Sacherschließung Pflicht.
passage: pflicht-immer
register: [Pflichtfeld, Verein]
