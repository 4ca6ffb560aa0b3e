title: Aus „Ph“ wird „F“
kind: decide
level: easy
order: 1
fictitious: true
task: Die „Photographische Gesellschaft Musterstadt“ nennt sich seit 2004 „Fotografische Gesellschaft Musterstadt“; eine Rechtschreibreform war nicht der Anlass. Split oder kein Split?
options:
  - text: Split, denn jeder Name erhält einen eigenen Datensatz.
    reason: Das gilt für Namensänderungen, aber nicht für geringfügige. Hier sind die Wörter dieselben geblieben.
  - text: Kein Split. Die andere Form wird abweichender Name.
    right: true
    reason: Eine andere Schreibweise ist eine geringfügige Änderung.
  - text: Kein Split. Die andere Form wird nicht erfasst.
    reason: Ein Datensatz genügt, doch die Richtlinie sieht für die andere Form einen Platz darin vor.
solution: |
  110 2# $$a Photographische Gesellschaft Musterstadt
  410 2# $$a Fotografische Gesellschaft Musterstadt
hints:
  - Lesen Sie die Liste der geringfügigen Änderungen.
explanation: Sind die Wörter nur anders geschrieben, bleibt es bei einem Datensatz, und die weitere Form wird abweichender Name. Bevorzugt bleibt die zuerst vorgefundene Schreibweise; nur nach einer Rechtschreibreform wechselt Feld `110` (DACH-Regel, Stand 2023).
passage: darstellung-der-woerter
register: [Schreibweise]
