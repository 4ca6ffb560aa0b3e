title: Sängerbund Musterstadt, nach den Übergangsregeln
origin: constructed
today: /heute/unterordnung/#spitzenorgane
fictitious: true
record: |
  093 $a kiz
  098 $a f
  110 $k Sängerbund Musterstadt
  410 $k Sängerbund Musterstadt $b Vorstand $4 spio
tries:
  - prompt: Ändern Sie den Teilbestand von „f“ in „s“.
    replace: "098 $a f"
    with: "098 $a s"
    finds: code-subset
