title: Institut für Gewässerkunde Musterstadt
origin: constructed
today: /heute/codes/#beziehungscodes
fictitious: true
note: Das Institut ist einmal umgezogen und hieß vorübergehend anders; der zeitweise Name hat einen eigenen Datensatz.
record: |
  093 $a kiz
  110 $k Institut für Gewässerkunde Musterstadt
  510 $k Limnologische Station Musterstadt $4 vorg $9 (DE-588)...
  510 $k Zentrum für Wasserforschung $4 nach $9 (DE-588)...
  510 $k Forschungsstelle Binnengewässer $4 nazw $9 (DE-588)...
  510 $k Hochschule Musterstadt $4 adue $9 (DE-588)...
  548 $a 1952-2004 $4 datb
  551 $g Musterstadt $4 orta $Z 1952-1990 $9 (DE-588)...
  551 $g Musterdorf $4 orta $Z 1990-2004 $9 (DE-588)...
tries:
  - prompt: Codieren Sie den Vorgänger mit „nafr“ statt „vorg“.
    replace: "$4 vorg"
    with: "$4 nafr"
    finds: code-field
  - prompt: Löschen Sie bei der Hochschule das Unterfeld mit dem Code.
    replace: " $4 adue"
    with: ""
    finds: code-missing
