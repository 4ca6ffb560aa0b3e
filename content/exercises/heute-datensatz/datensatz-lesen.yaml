title: Was steht in diesem Datensatz?
kind: decide
level: easy
order: -2
fictitious: true
task: Lesen Sie den Datensatz Zeile für Zeile. Welcher Satz gibt ihn richtig wieder?
start: |
  110 Lesegesellschaft Mustertal
  410 LGM$4abku
  548 1908$4datb
  551 !...!Musterdorf$4orta
options:
  - text: Die Gesellschaft hieß bis 1908 „LGM“ und sitzt in Musterdorf.
    reason: Der Code `abku` kennzeichnet eine Abkürzung, keinen früheren Namen. Das Jahr ist der Beginn ihres Bestehens.
  - text: Die Gesellschaft besteht seit 1908, sitzt in Musterdorf und wird „LGM“ abgekürzt.
    right: true
    reason: "`datb` nennt die Zeit des Bestehens, `orta` den Sitz und `abku` die Abkürzung."
  - text: Die Gesellschaft besteht seit 1908 und untersteht der Gemeinde Musterdorf.
    reason: Der Code `orta` nennt nur den Sitz. Eine Überordnung hätte den Code `adue`.
solution: |
  110 Lesegesellschaft Mustertal
  410 LGM$4abku
  548 1908$4datb
  551 !...!Musterdorf$4orta
hints:
  - Die Zahl am Anfang sagt, was für eine Angabe folgt. `410` ist ein weiterer Name, `548` eine Zeit, `551` ein Ort.
  - Der Code hinter `$4` sagt, was die Angabe bedeutet.
explanation: Feld `110` enthält den bevorzugten Namen. Bei den anderen drei Feldern sagt der Code in `$4`, was die Angabe bedeutet.
passage: feld-551
