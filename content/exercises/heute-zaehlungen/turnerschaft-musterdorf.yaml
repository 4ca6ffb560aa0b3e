title: Eine Zahl als Wort
kind: mend
level: easy
order: 1
fictitious: true
task: Der eigenständige Verein in Musterdorf nennt sich in allen Quellen so wie in der Vorlage. Berichtigen Sie den bevorzugten Namen.
vorlage: Dritte Turnerschaft Musterdorf
start: |
  110 Turnerschaft Musterdorf$n3
solution: |
  110 Dritte Turnerschaft Musterdorf
  410 Turnerschaft Musterdorf$n3
optional: ["410"]
facts:
  - { kind: other, superior: none, seat: Musterdorf, end: open }
hints:
  - Wie wird eine Zahl im Namen erfasst, in Ziffern oder als Wort?
explanation: Eine Zahl steht so im Namen, wie man sie vorfindet, hier also als Wort. Ein abweichender Name mit `$n` ist möglich. Wir raten dazu, verlangen ihn hier aber nicht.
passage: wie-vorgefunden
register: [Zählung]
