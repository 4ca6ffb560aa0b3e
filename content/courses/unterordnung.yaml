title: Unterordnung damals und heute
description: Untergeordnete Körperschaften nach der Übergangsregel K12 und nach RDA.
order: 3
steps:
  - title: Zuerst die alte Regel
    note: |-
      Wer ältere Datensätze bearbeitet, begegnet Formen, die nach den GND-Übergangsregeln gebildet sind. Der erste Teil dieses Kurses zeigt deshalb die Regel K12. Sie gilt nicht mehr; ihre Schritte sind als „historisch“ gekennzeichnet.

      Der zweite Teil zeigt, was heute nach RDA gilt.
    minutes: 2
  - { address: "/richtlinien/untergeordnete-koerperschaften/#regeltext", minutes: 6 }
  - { address: /beispiele/tsv-asperg/, minutes: 3 }
  - { address: /uebungen/sportverein-schwimmen/, minutes: 3 }
  - { address: /beispiele/auswaertiges-amt-bibliothek/, minutes: 3 }
  - { address: /uebungen/wanderbund-ortsgruppe/, minutes: 7 }
  - title: Und heute?
    note: Von hier an gilt RDA. Achten Sie darauf, was aus den drei Kriterien, den Zwischenstufen und den abweichenden Namen geworden ist.
    minutes: 1
  - { address: "/heute/unterordnung/#grundregel", minutes: 3 }
  - { address: "/heute/unterordnung/#typen-nach-namen", minutes: 9 }
  - { address: /uebungen/geschichtsverein-musterdorf/, minutes: 6 }
  - { address: /uebungen/freunde-des-stadtmuseums/, minutes: 3 }
  - { address: "/heute/unterordnung/#typen-nach-art", minutes: 6 }
  - { address: "/heute/unterordnung/#gerichte", minutes: 3 }
  - { address: /uebungen/oberlandesgericht-musterstadt/, minutes: 5 }
  - { address: "/heute/unterordnung/#aemter", minutes: 4 }
  - { address: "/heute/unterordnung/#zwischenstufen", minutes: 3 }
  - { address: /uebungen/amt-fuer-denkmalschutz/, minutes: 9 }
  - { address: /hilfen/unterordnung/, minutes: 6 }
  - { address: "/heute/unterordnung/#damals-und-heute", minutes: 3 }
