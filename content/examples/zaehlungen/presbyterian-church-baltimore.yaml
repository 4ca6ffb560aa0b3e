title: The Second Presbyterian Church of Baltimore
origin: source
today: /heute/zaehlungen/#zahlen
record: |
  093 $a kiz
  110 $k <<The>> Second Presbyterian Church of Baltimore
  410 $k Presbyterian Church Baltimore $n 2
  670 $a Homepage $u http://www.secondpresby.org/
tries:
  - prompt: "Schreiben Sie die Zählung in der 410 als Wort: „Second“."
    replace: "$n 2"
    with: "$n Second"
    finds: numbering-arabic
  - prompt: Entfernen Sie die Nichtsortierzeichen beim Artikel „The“.
    replace: "<<The>>"
    with: "The"
    finds: leading-article
