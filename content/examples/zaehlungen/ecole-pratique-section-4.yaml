title: École Pratique des Hautes Études. Section 4
origin: source
today: /heute/unterordnung/#hochschulen
vorlage: École Pratique des Hautes Études, Section 4, Sciences Historiques et Philologiques
record: |
  093 $a kiz
  110 $k École Pratique des Hautes Études $b Section 4, Sciences Historiques et Philologiques
  410 $k École Pratique des Hautes Études $b Section $n 4
  410 $k École Pratique des Hautes Études $b Section Sciences Historiques et Philologiques
  410 $k Section 4, Sciences Historiques et Philologiques
  410 $k Section Sciences Historiques et Philologiques
  510 $k École Pratique des Hautes Études $4 adue $9 (DE-588)...
  551 $g Paris $4 orta $9 (DE-588)...
tries:
  - prompt: Löschen Sie die erste 410. Genügen die übrigen drei?
    replace: "410 $k École Pratique des Hautes Études $b Section $n 4\n"
    with: ""
    finds: numbering-variant
