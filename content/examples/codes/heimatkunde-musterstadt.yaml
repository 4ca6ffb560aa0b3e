title: Verein für Heimatkunde Musterstadt
origin: constructed
today: /heute/codes/#namenscodes
fictitious: true
note: Der frühere und der spätere Name weichen nur geringfügig ab und lösen keinen Split aus.
record: |
  093 $a kiz
  110 $k Verein für Heimatkunde Musterstadt
  410 $k VfHM $4 abku
  410 $k Verein für Heimat-Kunde zu Musterstadt $4 nazw
  410 $k Verein für Heimathkunde Musterstadt $4 nafr
  410 $k Verein für Heimatkunde in Musterstadt $4 nasp
tries:
  - prompt: Codieren Sie den früheren Namen mit „vorg“ statt „nafr“.
    replace: "$4 nafr"
    with: "$4 vorg"
    finds: code-field
  - prompt: "Vertippen Sie sich beim Code der Abkürzung: „abkz“."
    replace: "$4 abku"
    with: "$4 abkz"
    finds: code-unlisted
