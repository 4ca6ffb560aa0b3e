title: Deutschland. Auswärtiges Amt. Bibliothek
origin: source
today: /heute/unterordnung/#zwischenstufen
record: |
  008 kio
  110 Deutschland$bAuswärtiges Amt$bBibliothek
  410 Bibliothek$gDeutschland, Auswärtiges Amt
  510 !...!Deutschland$bAuswärtiges Amt$4adue
tries:
  - prompt: "Überspringen Sie eine Stufe: Streichen Sie das Auswärtige Amt aus der 510."
    replace: "!...!Deutschland$bAuswärtiges Amt"
    with: "!...!Deutschland"
    finds: superior-level
  - prompt: Löschen Sie die selbstständige Form in der 410.
    replace: "410 Bibliothek$gDeutschland, Auswärtiges Amt\n"
    with: ""
    finds: independent-variant
