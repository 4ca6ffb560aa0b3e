title: Seit wann und wo?
kind: write
level: easy
order: 0
fictitious: true
task: Der eigenständige Wanderverein Mustertal besteht seit 1974 und hat seinen Sitz in Musterdorf. Ergänzen Sie beides, jeweils mit dem passenden Code.
start: |
  110 Wanderverein Mustertal
solution: |
  110 Wanderverein Mustertal
  548 1974$4datb
  551 !...!Musterdorf$4orta
facts:
  - { kind: other, superior: none, seat: Musterdorf, begin: 1974, end: open }
hints:
  - Eine Zeit steht in Feld `548`, ein Ort in Feld `551`. Für die Verknüpfung genügt hier der Name.
  - Die Zeit des Bestehens hat den Code `datb`, der Sitz `orta`.
explanation: Das Gründungsjahr steht mit `datb` in Feld `548`, der Sitz mit `orta` in Feld `551`.
passage: bedeutung
