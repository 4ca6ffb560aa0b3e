title: Schachverein Musterstadt
origin: constructed
fictitious: true
note: Dieser Datensatz hat nur die Pflichtfelder.
record: |
  005 Tb1
  008 kiz
  011 f
  040 $erda
  043 XA-DE
  110 Schachverein Musterstadt
tries:
  - prompt: Löschen Sie den Ländercode.
    replace: "043 XA-DE\n"
    with: ""
    finds: required-field
  - prompt: Ändern Sie den Teilbestand von „f“ in „s“.
    replace: 011 f
    with: 011 s
    finds: required-field
