title: Drei Namen auf einer Website
kind: decide
level: easy
order: 1
fictitious: true
task: Auf der Website eines Vereins steht im Logo „Sternfreunde“, unter „Über uns“ „Astronomischer Verein Musterstadt“ und im Impressum „Verein für Astronomie Musterstadt“. Umbenannt hat er sich nie. Welche Form kommt in Feld `110`?
options:
  - text: „Sternfreunde“, denn das Logo steht auf jeder Seite.
    reason: Das Layout mit Kopfzeile und Logo zählt erst an dritter Stelle.
  - text: „Astronomischer Verein Musterstadt“, denn so stellt sich der Verein vor.
    reason: „Über uns“, Geschichte und Satzung zählen an zweiter Stelle, nach dem Impressum.
  - text: „Verein für Astronomie Musterstadt“, denn so steht es im Impressum.
    right: true
    reason: Kontaktadresse und Impressum zählen auf einer Website zuerst.
solution: |
  110 Verein für Astronomie Musterstadt
  410 Astronomischer Verein Musterstadt
  410 Sternfreunde
hints:
  - Die Teile einer Website haben eine feste Reihenfolge.
explanation: Zuerst zählen Kontaktadresse und Impressum, dann „Über uns“, Geschichte und Satzung, zuletzt das Layout. Die anderen Formen können Sie als abweichende Namen erfassen.
passage: website-reihenfolge
register: [Impressum]
