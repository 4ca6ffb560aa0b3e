title: Allgemeiner Deutscher Automobil-Club
origin: source
note: Auszug aus dem GND-Datensatz 1002947-3 (Abzug von 2024). Laut einer Bemerkung darin folgt der Name der Satzung, weil die Kurzform einen Zusatz bräuchte.
record: |
  110 Allgemeiner Deutscher Automobil-Club
  410 Allgemeiner Deutscher Automobil-Club e.V.$4nauv
  410 ADAC$4abku
  670 Satzung vom 18. Juli 2017
