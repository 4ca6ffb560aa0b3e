title: Ein Archiv mit Zusatz
kind: mend
level: medium
order: 2
fictitious: true
task: Das Wirtschaftsarchiv ist eine eigenständige Einrichtung mit Sitz in Musterstadt. Der Ort unterscheidet es von gleichnamigen Archiven. Setzen Sie ihn als Zusatz, und erfassen Sie, was zu einem Zusatz gehört.
start: |
  110 Wirtschaftsarchiv (Musterstadt)
solution: |
  110 Wirtschaftsarchiv$gMusterstadt
  551 !...!Musterstadt$4orta$X1
facts:
  - { kind: other, superior: none, seat: Musterstadt, end: open }
hints:
  - Die Klammern erscheinen nur in der Anzeige. Im Datensatz hat der Zusatz ein eigenes Unterfeld.
  - Was im Zusatz steht, steht auch in einer Beziehung, mit dem Kennzeichen für die Anzeigerelevanz.
explanation: Der Ort steht im Zusatz und noch einmal als Sitz in Feld `551`. Weil der Zusatz zur Hauptkörperschaft gehört, trägt die Beziehung das Kennzeichen `$X`.
passage: zusatz-mit-beziehung
register: [Zusatz]
