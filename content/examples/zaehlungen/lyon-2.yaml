title: Université Lumière Lyon 2
origin: source
today: /heute/zaehlungen/#zahlen
record: |
  093 $a kiz
  110 $k Université Lumière Lyon 2
  410 $k Université Lumière Lyon $n 2
  670 $a Homepage $u http://www.univ-lyon2.fr/
tries:
  - prompt: Schreiben Sie die Zählung in der 410 römisch.
    replace: "$n 2"
    with: "$n II"
    finds: numbering-arabic
  - prompt: Setzen Sie die Zählung der 410 in den Zusatz, wie in den Altdaten.
    replace: "$n 2"
    with: "$h 2"
    finds: numbering-legacy
