title: Speyer. Stadtrat
origin: source
note: Den Entitätencode haben wir ergänzt.
record: |
  008 kio
  110 Speyer$bStadtrat
  410 Stadtrat$gSpeyer
tries:
  - prompt: Vertauschen Sie die Namen in 110 und 410.
    replace: "110 Speyer$bStadtrat\n410 Stadtrat$gSpeyer"
    with: "110 Stadtrat$gSpeyer\n410 Speyer$bStadtrat"
    finds: top-organ-form
