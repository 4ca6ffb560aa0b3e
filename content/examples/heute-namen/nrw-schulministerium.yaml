title: Nordrhein-Westfalen. Ministerium für Schule, Wissenschaft und Forschung
origin: source
note: Zwei Nachfolger. Auszug aus dem GND-Datensatz 10008170-8 (Abzug von 2024).
record: |
  008 kio
  110 Nordrhein-Westfalen$bMinisterium für Schule, Wissenschaft und Forschung
  510 !...!Nordrhein-Westfalen$bMinisterium für Wissenschaft und Forschung$4nach
  510 !...!Nordrhein-Westfalen$bMinisterium für Schule, Jugend und Kinder$4nach
