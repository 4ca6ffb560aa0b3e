title: Ein Name in kyrillischer Schrift
kind: decide
level: medium
order: 3
fictitious: true
task: Ein russischer Verein nennt sich „Общество друзей маяков“, in Umschrift „Obščestvo druzej majakov“. Wie erfassen Sie den Namen?
options:
  - text: Die kyrillische Form in Feld `110`, die Umschrift in `410`.
    reason: Auch wenn die Körperschaft selbst nur kyrillisch schreibt, steht Feld `110` in lateinischer Schrift.
  - text: Die Umschrift in Feld `110`; die kyrillische Form darf in `410` oder `710` hinzukommen.
    right: true
    reason: Der bevorzugte Name steht in lateinischer Schrift, die Originalschrift ist fakultativ.
  - text: Beide Formen, jede in einem eigenen Feld `110`.
    reason: Ein Datensatz hat nur ein Feld `110`.
solution: |
  110 Obščestvo druzej majakov
  410 $T01$UCyrl$Lrus%%Общество друзей маяков
hints:
  - Für Feld `110` ist die Schrift vorgeschrieben.
explanation: Feld `110` steht immer in lateinischer Schrift. Bei der Form in Originalschrift nennt `$U` die Schrift und `$L` die Sprache.
passage: lateinische-schrift
register: [Originalschrift]
