title: Ihre erste Zeile
kind: write
level: easy
order: -1
fictitious: true
task: Der eigenständige Turnverein Musterdorf wird „TVM“ abgekürzt. Ergänzen Sie die Abkürzung in einer neuen Zeile, als abweichenden Namen mit dem Code `abku`.
start: |
  110 Turnverein Musterdorf
  551 !...!Musterdorf$4orta
solution: |
  110 Turnverein Musterdorf
  410 TVM$4abku
  551 !...!Musterdorf$4orta
facts:
  - { kind: other, superior: none, seat: Musterdorf, end: open }
hints:
  - Ein abweichender Name steht in Feld `410`. Der Code folgt in `$4`, wie beim Ort in der letzten Zeile.
  - Beim Wuppertaler Sportverein lautet die Zeile in PICA3 `410 WSV$4abku`.
explanation: Jeder abweichende Name steht in einem eigenen Feld `410`. Der Code `abku` sagt, dass er eine Abkürzung ist.
passage: feld-410
