title: Zweite Kantorei Musterstadt
origin: constructed
fictitious: true
vorlage: Zweite Kantorei Musterstadt
note: Das Zahlwort bleibt im bevorzugten Namen. Die 410 ist ein zusätzlicher Sucheinstieg mit der Zahl als Ziffer.
record: |
  110 Zweite Kantorei Musterstadt
  410 Kantorei Musterstadt$n2
