title: Universitätsarchiv (Köln)
origin: source
note: Auszug aus dem GND-Datensatz 10068465-8 (Abzug von 2024).
record: |
  110 Universitätsarchiv$gKöln
  551 !...!Köln$4orta$X1
