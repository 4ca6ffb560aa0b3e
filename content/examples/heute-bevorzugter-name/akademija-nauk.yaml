title: Akademija nauk SSSR
origin: source
note: Auszug aus dem GND-Datensatz 1000125-6 (Abzug von 2024).
record: |
  110 Akademija nauk SSSR
  410 Academy of Sciences of the USSR
  710 $T01$UCyrl$Lrus%%Академия наук СССР$5DE-576$vOriginal
