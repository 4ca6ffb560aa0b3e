title: Einen Datensatz lesen
description: Felder, Unterfelder und Codes, Zeile für Zeile erklärt.
lesson: true
order: 1
steps:
  - title: Eine Zeile, eine Angabe
    note: |-
      Die Gemeinsame Normdatei (GND) beschreibt jede Körperschaft, etwa einen Verein, eine Firma oder ein Amt, in einem Datensatz. Jede seiner Zeilen ist ein Feld:

      `110 Wuppertaler Sportverein`

      Die Zahl vorn sagt, was für eine Angabe folgt. `110` ist der bevorzugte Name: der Name, unter dem die GND die Körperschaft führt. Andere Namen stehen in `410`.

      Im nächsten Schritt sehen Sie einen Datensatz und darunter, was jede Zeile bedeutet. Sie dürfen ihn ändern; in der GND ändert das nichts.
    minutes: 1
  - { address: "/beispiele/wuppertaler-sportverein-codes/#erklaert", minutes: 3 }
  - title: Dollarzeichen und Codes
    note: |-
      Ein Feld kann mehrere Teile haben, die Unterfelder. Ein Dollarzeichen und das Zeichen dahinter leiten ein Unterfeld ein:

      `410 WSV$4abku`

      „WSV“ ist ein weiterer Name. In `$4` folgt ein Code, der sagt, was für einer: `abku` steht für eine Abkürzung.

      `551 !...!Wuppertal$4orta`

      Diese Zeile verknüpft mit dem Datensatz eines Orts; `!...!` vertritt dessen Nummer. Der Code `orta` sagt: Das ist der Sitz.

      Diese Schreibweise heißt PICA3. Arbeiten Sie mit Aleph oder Alma, schalten Sie über dem Datensatz um.

      Der nächste Datensatz beginnt mit fünf Feldern, die Sie noch nicht kennen. Drücken Sie darunter selbst auf „Erklären“; das geht bei jedem Beispiel.
    minutes: 2
  - { address: /beispiele/kleinster-datensatz/, minutes: 2 }
  - { address: /uebungen/datensatz-lesen/, minutes: 2 }
  - { address: /uebungen/abkuerzung-ergaenzen/, minutes: 3 }
