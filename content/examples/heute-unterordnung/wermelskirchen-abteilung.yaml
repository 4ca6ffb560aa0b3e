title: Bergischer Geschichtsverein. Abteilung Wermelskirchen
origin: constructed
note: Name und Beziehung sind die des GND-Datensatzes 10035481-6; die 410 stammt von uns.
record: |
  110 Bergischer Geschichtsverein$bAbteilung Wermelskirchen
  410 Abteilung Wermelskirchen$gBergischer Geschichtsverein
  510 !...!Bergischer Geschichtsverein$4adue
