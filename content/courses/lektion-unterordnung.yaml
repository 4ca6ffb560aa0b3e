title: Abteilungen und Ämter
description: Wann eine Körperschaft unter dem Namen einer anderen steht.
lesson: true
order: 4
steps:
  - title: Teil einer anderen Körperschaft
    note: |-
      Manche Körperschaften stehen unter dem Namen derjenigen, zu der sie gehören. Dann beginnt Feld `110` mit der übergeordneten Körperschaft, und die Einheit folgt in `$b`:

      `110 Musterstadt$bAmt für Statistik`

      In einem Satz schreiben wir dafür „Musterstadt. Amt für Statistik“. Wann Sie so erfassen, legt das Regelwerk RDA in einer Liste von Typen fest. Sie müssen sie nicht auswendig lernen.
    minutes: 1
  - { address: "/heute/unterordnung/#grundregel", minutes: 3 }
  - { address: "/heute/unterordnung/#typen-nach-namen", minutes: 4 }
  - { address: /uebungen/geschichtsverein-musterdorf/, minutes: 4 }
  - { address: "/heute/unterordnung/#aemter", minutes: 3 }
  - { address: "/heute/unterordnung/#amtsinhaber", minutes: 2 }
  - { address: /uebungen/amt-und-amtsinhaber/, minutes: 2 }
