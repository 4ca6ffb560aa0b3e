title: Heeresoffizierschule II Hamburg
origin: source
today: /heute/zaehlungen/#zahlen
vorlage: Heeresoffizierschule II Hamburg
record: |
  093 $a kiz
  110 $k Heeresoffizierschule II Hamburg
  410 $k Heeresoffizierschule Hamburg $n 2
  410 $k Deutschland $h Bundesrepublik $b Heeresoffizierschule II Hamburg
  410 $k Deutschland $h Bundesrepublik $b Heeresoffizierschule Hamburg $n 2
tries:
  - prompt: Übernehmen Sie die römische Zahl in die Zählung der ersten 410.
    replace: "$n 2"
    with: "$n II"
    finds: numbering-arabic
  - prompt: Ändern Sie in der 110 die „II“ in „III“.
    replace: "schule II"
    with: "schule III"
    finds: numbering-mismatch
