title: Ein Kölner Institut unter neuem Namen
origin: source
note: Auszug aus dem GND-Datensatz 10034606-6 (Abzug von 2024).
record: |
  110 Universität zu Köln$bInstitut für Geschichte und Ethik der Medizin
  510 !...!Universität zu Köln$bInstitut für Geschichte der Medizin$4vorg
  510 !...!Universität zu Köln$4adue
  548 1995$4datb
