title: Eine gezählte Brigade
kind: mend
level: hard
order: 2
fictitious: true
task: Die Brigade ist ein Teil der Streitkräfte des Staates Musterland und untersteht unmittelbar dem Heer. Ihr Name ist noch nach den Übergangsregeln gebildet. Bilden Sie ihn nach dem Muster des Beispiels in EH-K-25.
vorlage: 7. Gebirgsbrigade
start: |
  008 kio
  110 Musterland$bHeer$b7. Gebirgsbrigade
  510 !...!Musterland$bHeer$4adue
solution: |
  008 kio
  110 Musterland$bHeer$bGebirgsbrigade, 7.
  410 Musterland$bHeer$bGebirgsbrigade$n7
  410 Gebirgsbrigade, 7.$gMusterland, Heer
  510 !...!Musterland$bHeer$4adue
optional: ["410"]
facts:
  - { kind: organ, superior: organ, end: open }
hints:
  - Die Zahl wechselt ihren Platz, behält aber ihre Schreibung.
  - Sie bleibt in `$b`; im bevorzugten Namen steht kein `$n`.
explanation: Bei einer militärischen Einheit folgt die Zahl nach einem Komma auf den Namen, innerhalb von `$b`. So zeigt es das Beispiel in EH-K-25. Die abweichenden Namen sind nicht verlangt.
passage: zahl-nach-komma
register: [militärische Einheit]
