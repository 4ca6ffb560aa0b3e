title: Den Namen wählen
description: Welche Form in Feld 110 kommt und wohin die anderen gehören.
lesson: true
order: 2
steps:
  - title: Ein Name für Feld 110
    note: |-
      Eine Körperschaft tritt oft unter mehreren Namen auf. Einer wird der bevorzugte Name und steht in Feld `110`. Die anderen sind abweichende Namen; jeder steht in einem eigenen Feld `410`.

      Sie lesen nun dreimal eine Regel und wenden sie gleich an. „Vorlage“ heißt dabei, was Sie in Ihrer Quelle vorfinden. Die kleinen Zahlen im Text führen zu den Belegen; für die Übungen brauchen Sie sie nicht.
    minutes: 1
  - { address: "/heute/bevorzugter-name/#website", minutes: 2 }
  - { address: /uebungen/name-im-impressum/, minutes: 2 }
  - { address: "/heute/namen/#rechtsformen", minutes: 4 }
  - { address: /uebungen/verkehrsgesellschaft-mustertal/, minutes: 4 }
  - { address: "/heute/bevorzugter-name/#schrift", minutes: 2 }
  - { address: /uebungen/name-in-kyrillisch/, minutes: 2 }
