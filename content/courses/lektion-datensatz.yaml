title: Ein ganzer Datensatz
description: Die Pflichtfelder, und zum Schluss Ihr erster eigener Datensatz.
lesson: true
order: 5
steps:
  - title: Was noch fehlt
    note: |-
      Namen und Beziehungen können Sie nun erfassen. Zu einem ganzen Datensatz fehlen nur die kurzen Felder am Anfang, die Sie aus der ersten Lektion kennen.

      Eines davon nennt den Teilbestand: „f“ steht für die Formalerschließung, „s“ für die Sacherschließung. Die Übungen bleiben bei „f“.

      Am Ende schreiben Sie einen Datensatz von der ersten bis zur letzten Zeile selbst. Mit „Zurück“ können Sie dabei jederzeit nachsehen; Ihre Antwort bleibt erhalten.
    minutes: 1
  - { address: "/heute/datensatz/#pflichtfelder", minutes: 3 }
  - { address: "/heute/codes/#entitaetencodes", minutes: 3 }
  - { address: /uebungen/pflichtfelder-ergaenzen/, minutes: 4 }
  - { address: "/heute/datensatz/#verein", minutes: 2 }
  - { address: /uebungen/ganzer-datensatz-imkerverein/, minutes: 7 }
