title: Körperschaften in 90 Minuten
description: "Für eine Schulung: Namen, Codes, Unterordnung und Namensänderungen."
order: 1
steps:
  - title: Willkommen
    note: |-
      In diesem Kurs lesen Sie, wie eine Körperschaft in der GND erfasst wird, und üben es gleich. Feld `110` enthält ihren bevorzugten Namen, `410` die abweichenden Namen, `510` die Beziehungen zu anderen Körperschaften.

      Jeden Datensatz dürfen Sie ändern: Die Prüfung antwortet sofort, und „Zurücksetzen“ stellt das Beispiel wieder her. Wählen Sie über dem Datensatz die Notation Ihres Systems.
    minutes: 3
  - { address: "/heute/zaehlungen/#zahlen", minutes: 3 }
  - { address: /uebungen/turnerschaft-musterdorf/, minutes: 4 }
  - { address: "/heute/namen/#artikel", minutes: 3 }
  - { address: /uebungen/kellerbuehne-musterstadt/, minutes: 5 }
  - { address: "/heute/codes/#codes", minutes: 6 }
  - { address: "/heute/namen/#rechtsformen", minutes: 5 }
  - { address: /uebungen/verkehrsgesellschaft-mustertal/, minutes: 6 }
  - { address: "/heute/unterordnung/#grundregel", minutes: 3 }
  - { address: "/heute/unterordnung/#typen-nach-namen", minutes: 9 }
  - { address: /uebungen/geschichtsverein-musterdorf/, minutes: 6 }
  - { address: /hilfen/unterordnung/, minutes: 6 }
  - { address: "/richtlinien/namensaenderungen/#split", minutes: 7 }
  - { address: "/richtlinien/namensaenderungen/#geringfuegige-aenderungen", minutes: 6 }
  - { address: /uebungen/fotografische-gesellschaft/, minutes: 4 }
  - { address: /uebungen/heimatmuseum-musterdorf/, minutes: 10 }
  - title: Zum Schluss
    note: |-
      Denken Sie an eine Körperschaft aus Ihrer eigenen Arbeit. Steht sie unter ihrem eigenen Namen oder unter einer anderen? Hat sie früher anders geheißen?

      Eigene Datensätze prüfen Sie in der Werkbank dieser Website. Verbindlich sind allein die Regeln auf der Dokumentationsplattform der DNB.
    minutes: 4
