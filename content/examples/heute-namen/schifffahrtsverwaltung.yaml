title: Deutschland. Wasser- und Schifffahrtsverwaltung
origin: source
note: Die beiden Schreibungen stammen aus der Dokumentation zu Feld 110.
record: |
  008 kio
  110 Deutschland$bWasser- und Schifffahrtsverwaltung
  410 Deutschland$bWasser- und Schiffahrtsverwaltung
