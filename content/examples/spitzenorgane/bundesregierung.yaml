title: Deutschland. Bundesregierung
origin: source
note: Den Entitätencode haben wir ergänzt.
record: |
  008 kio
  110 Deutschland$bBundesregierung
  410 Bundesregierung$gDeutschland
tries:
  - prompt: Kürzen Sie die 110 auf das Wort „Bundesregierung“.
    replace: "110 Deutschland$bBundesregierung"
    with: "110 Bundesregierung"
    finds: top-organ-form
