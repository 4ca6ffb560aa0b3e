title: USA. 27th Infantry Division
origin: source
today: /heute/zaehlungen/#militaer
vorlage: U. S. Army, 27th Infantry Division
record: |
  093 $a kio
  110 $k USA $b 27th Infantry Division
  410 $k USA $b Army $b Infantry Division $n 27
  410 $k Infantry Division $n 27 $h USA
  410 $k U. S. Army, 27th Infantry Division $4 nauv
tries:
  - prompt: Machen Sie in der 110 aus der 27. Division die 28.
    replace: "$b 27th"
    with: "$b 28th"
    finds: numbering-mismatch
