title: Zwei Datensätze für einen Verein
kind: mend
level: medium
order: 5
fictitious: true
task: Der eigenständige Verein hat 2021 ein Wort in seinem Namen ersetzt. Dazu liegt dieser Entwurf vor; gespeichert ist er noch nicht. Prüfen und berichtigen Sie ihn. Kein Name darf dabei verloren gehen.
start: |
  110 2# $$a Verein für Denkmalpflege zu Musterstadt
  510 2# $$a Verein für Denkmalpflege in Musterstadt $$4 nach $$0 (DE-588)...

  110 2# $$a Verein für Denkmalpflege in Musterstadt
  510 2# $$a Verein für Denkmalpflege zu Musterstadt $$4 vorg $$0 (DE-588)...
solution: |
  110 2# $$a Verein für Denkmalpflege zu Musterstadt
  410 2# $$a Verein für Denkmalpflege in Musterstadt
alternatives:
  - replace: in Musterstadt
    with: in Musterstadt $$4 nasp
  - solution: |
      110 2# $$a Verein für Denkmalpflege in Musterstadt
      410 2# $$a Verein für Denkmalpflege zu Musterstadt
  - solution: |
      110 2# $$a Verein für Denkmalpflege in Musterstadt
      410 2# $$a Verein für Denkmalpflege zu Musterstadt $$4 nafr
facts:
  - { kind: other, superior: none, seat: Musterstadt, renamed: 2021, end: open }
hints:
  - Zu welcher Wortart gehört das ersetzte Wort?
  - Bei einer geringfügigen Änderung gibt es nur einen Datensatz. Wo steht dann die andere Form?
explanation: Die Änderung betrifft nur eine Präposition und ist damit geringfügig. Ein Datensatz genügt; eine Form ist der bevorzugte Name, die andere ein abweichender. Wir raten, den bisherigen Namen zu behalten; als richtig gilt hier beides.
passage: praeposition-konjunktion-artikel
register: [geringfügige Änderung]
