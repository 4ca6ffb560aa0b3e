title: "Ganzer Datensatz: Solingen. Amt für Umweltschutz"
origin: source
note: Der GND-Datensatz 10013740-4 (Abzug von 2024), ohne Nummern und Verwaltungsangaben und ohne einen Benutzungshinweis zum RDA-Umstieg.
record: |
  005 Tb1
  008 kio
  011 f
  040 $erda
  043 XA-DE-NW
  110 Solingen$bAmt für Umweltschutz
  410 Amt für Umweltschutz$gSolingen
  410 Stadt Solingen, Der Oberstadtdirektor, Amt für Umweltschutz$4nauv
  410 Solingen$bOberstadtdirektor$bAmt für Umweltschutz
  510 !...!Solingen$bOberstadtdirektor$4adue
  551 !...!Solingen$4orta
  551 !...!Nordrhein-Westfalen$4geow
findings:
  - link-placeholder:info
  - link-placeholder:info
  - link-placeholder:info
