title: Hessen. Staatsministerium
origin: source
today: /heute/unterordnung/#zwischenstufen
picture: tree
record: |
  008 kio
  110 Hessen$bStaatsministerium
  410 Staatsministerium$gHessen
  551 !...!Hessen$4adue

  008 kio
  110 Hessen$bStaatsministerium$bAbteilung Finanzverwaltung
  510 !...!Hessen$bStaatsministerium$4adue
findings: [independent-variant:info]
tries:
  - prompt: Ordnen Sie die Abteilung Finanzverwaltung mit einer 551 unmittelbar Hessen unter.
    replace: "510 !...!Hessen$bStaatsministerium"
    with: "551 !...!Hessen"
    finds: superior-level
