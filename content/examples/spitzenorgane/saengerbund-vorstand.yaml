title: Sängerbund Musterstadt. Vorstand
origin: constructed
fictitious: true
note: Eine GND-Nummer fehlt, weil es die Körperschaft nicht gibt.
record: |
  005 Tb1
  008 kiz
  011 f
  040 $erda
  043 XA-DE
  110 Sängerbund Musterstadt$bVorstand
  410 Vorstand$gSängerbund Musterstadt
  510 !...!Sängerbund Musterstadt$4adue
  548 1921$4datb
  551 !...!Musterstadt$4orta
  670 Satzung
findings:
  - link-placeholder:info
  - link-placeholder:info
tries:
  - prompt: Löschen Sie den Ländercode.
    replace: "043 XA-DE\n"
    with: ""
    finds: required-field
  - prompt: Kürzen Sie die 110 auf das Wort „Vorstand“.
    replace: "110 Sängerbund Musterstadt$bVorstand"
    with: "110 Vorstand"
    finds: top-organ-form
