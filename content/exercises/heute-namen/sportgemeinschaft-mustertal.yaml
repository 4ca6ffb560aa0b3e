title: Aus zwei Vereinen wird einer
kind: write
level: hard
order: 4
fictitious: true
task: Erfassen Sie den neuen, eigenständigen Verein mit seinem bevorzugten Namen, der Zeit seines Bestehens und den Beziehungen, die echte GND-Datensätze nach einer Fusion haben. Die Datensätze der beiden früheren Vereine gibt es schon; schreiben Sie sie nicht auf.
vorlage: 2020 haben sich der Turnverein Musterdorf und der Ruderclub Musterhafen zur Sportgemeinschaft Mustertal zusammengeschlossen, die bis heute besteht.
solution: |
  110 Sportgemeinschaft Mustertal
  510 !...!Turnverein Musterdorf$4vorg
  510 !...!Ruderclub Musterhafen$4vorg
  548 2020$4datb
facts:
  - { kind: other, superior: none, begin: 2020, end: open }
hints:
  - Die früheren Vereine sind andere Körperschaften und keine abweichenden Namen des neuen.
  - Jeder Vorgänger steht in einem eigenen Feld `510`. Die Zeit des Bestehens hat den Code `datb`.
explanation: Aus einer Fusion geht nach internationalem RDA eine neue Entität hervor. In der GND hat ihr Datensatz für jeden Vorgänger ein Feld `510` mit `vorg`.
passage: fusion
register: [Fusion]
