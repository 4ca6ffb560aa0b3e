title: USA. 51st Engineer Combat Battalion
origin: source
today: /heute/zaehlungen/#militaer
record: |
  093 $a kio
  110 $k USA $b 51st Engineer Combat Battalion
  410 $k USA $b Engineer Combat Battalion $n 51
tries:
  - prompt: Schreiben Sie in der 410 „51st“ statt „51“.
    replace: "$n 51"
    with: "$n 51st"
    finds: numbering-arabic
  - prompt: Löschen Sie die 410.
    replace: "\n410 $k USA $b Engineer Combat Battalion $n 51"
    with: ""
    finds: numbering-variant
