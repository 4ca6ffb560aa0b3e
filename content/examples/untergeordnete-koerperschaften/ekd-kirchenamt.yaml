title: Evangelische Kirche in Deutschland. Kirchenamt
origin: source
today: /heute/unterordnung/#zwischenstufen
picture: tree
record: |
  008 kir
  110 Evangelische Kirche in Deutschland$bKirchenamt
  510 !...!Evangelische Kirche in Deutschland$4adue

  008 kir
  110 Evangelische Kirche in Deutschland$bKirchenamt$bHauptabteilung Ökumene und Auslandsarbeit
  410 Evangelische Kirche in Deutschland$bKirchenamt$bHauptabteilung$n4
  510 !...!Evangelische Kirche in Deutschland$bKirchenamt$4adue
findings: [independent-variant:info, independent-variant:info]
tries:
  - prompt: Streichen Sie das Kirchenamt aus der 510 des zweiten Datensatzes.
    replace: "$bKirchenamt$4adue"
    with: "$4adue"
    finds: superior-level
