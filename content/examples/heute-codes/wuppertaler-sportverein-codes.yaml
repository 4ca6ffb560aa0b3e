title: Wuppertaler Sportverein
origin: source
note: Auszug aus dem GND-Datensatz 10081783-X (Abzug von 2024).
record: |
  110 Wuppertaler Sportverein
  410 Wuppertaler Sportverein e.V.$4nauv
  410 WSV$4abku
  548 08.07.1954$4datb
  551 !...!Wuppertal$4orta
