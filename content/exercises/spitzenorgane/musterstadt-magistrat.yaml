title: Die Regierung einer Stadt
kind: mend
level: easy
order: 2
fictitious: true
task: Der Magistrat ist das Exekutivorgan der Gebietskörperschaft Musterstadt. Berichtigen Sie den Datensatz so, dass beide Namensformen erhalten bleiben.
start: |
  008 kio
  110 Magistrat$gMusterstadt
  410 Musterstadt$bMagistrat
solution: |
  008 kio
  110 Musterstadt$bMagistrat
  410 Magistrat$gMusterstadt
hints:
  - Beide Formen sind richtig gebildet. Welche ist die bevorzugte?
  - Vergleichen Sie das Beispiel des Stadtrats von Speyer.
explanation: Auch das Organ einer Gebietskörperschaft wird als deren Abteilung erfasst. Die Form mit dem Zusatz ist der abweichende Name.
passage: als-abteilung
