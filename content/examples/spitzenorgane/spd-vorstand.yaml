title: Sozialdemokratische Partei Deutschlands. Vorstand
origin: source
note: Den Entitätencode haben wir ergänzt.
record: |
  008 kiz
  110 Sozialdemokratische Partei Deutschlands$bVorstand
  410 Vorstand$gSozialdemokratische Partei Deutschlands
tries:
  - prompt: Kürzen Sie die 110 auf das Wort „Vorstand“.
    replace: "110 Sozialdemokratische Partei Deutschlands$bVorstand"
    with: "110 Vorstand"
    finds: top-organ-form
