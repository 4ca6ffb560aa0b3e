title: Sitz, Zeit und Zusatz
description: Beziehungen mit ihren Codes, und wie ein Ort gleiche Namen unterscheidet.
lesson: true
order: 3
steps:
  - title: Beziehungen
    note: |-
      Felder, deren Nummer mit 5 beginnt, sind Beziehungen: `510` zu einer anderen Körperschaft, `548` zu einer Zeit, `551` zu einem Ort. Der Code in `$4` sagt, was die Beziehung bedeutet.

      `548 1995$4datb` heißt: Die Körperschaft besteht seit 1995.

      `551 !...!Köln$4orta` heißt: Sie hat ihren Sitz in Köln.

      In den Übungen brauchen Sie für eine Verknüpfung keine Nummer.
    minutes: 1
  - { address: "/heute/codes/#beziehungscodes", minutes: 3 }
  - { address: /uebungen/sitz-und-gruendung/, minutes: 4 }
  - { address: "/heute/bevorzugter-name/#zusatz", minutes: 3 }
  - { address: /uebungen/zusatz-stadtarchiv/, minutes: 4 }
