title: Obstbauverein Musterstadt
origin: constructed
today: /heute/codes/#verknuepfung
fictitious: true
record: |
  093 $a kiz
  098 $a s
  110 $k Obstbauverein Musterstadt
  510 $k Mostereigenossenschaft Musterstadt $4 vbal $9 (DE-588)...
  550 $s Verein $4 obin $9 (DE-588)...
  550 $s Obstbau $4 them $9 (DE-588)...
  551 $g Musterstadt $4 orta $9 (DE-588)...
  551 $g Landkreis Musterstadt $4 geow $9 (DE-588)...
tries:
  - prompt: Ändern Sie den Teilbestand von „s“ in „f“.
    replace: "098 $a s"
    with: "098 $a f"
    finds: code-subset
  - prompt: Codieren Sie das Thema „Obstbau“ mit „orta“.
    replace: "$4 them"
    with: "$4 orta"
    finds: code-field
