title: TSV Asperg. Abteilung Turnen - Prellball
origin: source
today: /heute/unterordnung/#typen-nach-namen
record: |
  110 TSV Asperg$bAbteilung Turnen - Prellball
  510 !...!TSV Asperg$4adue
findings: [independent-variant:info]
tries:
  - prompt: Wiederholen Sie „TSV Asperg“ am Anfang der untergeordneten Einheit.
    replace: "$bAbteilung"
    with: "$bTSV Asperg Abteilung"
    finds: superior-repeated
