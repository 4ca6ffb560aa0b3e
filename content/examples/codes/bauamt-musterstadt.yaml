title: Musterstadt. Bauamt
origin: constructed
today: /heute/codes/#beziehungscodes
fictitious: true
vorlage: Bauamt der Stadt Musterstadt
record: |
  093 $a kio
  098 $a s
  110 $k Musterstadt $b Bauamt
  410 $k Bauamt der Stadt Musterstadt $4 nauv
  551 $g Musterstadt $4 adue $9 (DE-588)...
tries:
  - prompt: Löschen Sie die 410 mit dem wirklichen Namen.
    replace: "410 $k Bauamt der Stadt Musterstadt $4 nauv\n"
    with: ""
    finds: unchanged-name
