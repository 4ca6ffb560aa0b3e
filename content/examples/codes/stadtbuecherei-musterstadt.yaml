title: Stadtbücherei Musterstadt, nach der Migration
origin: constructed
today: /heute/codes/#damals-und-heute
fictitious: true
note: Die 410 bewahrt die frühere Vorzugsbenennung der SWD. Der Hinweis erinnert daran, die Codes zu überprüfen.
record: |
  093 $a kiz
  110 $k Stadtbücherei Musterstadt
  410 $k Musterstadt $b Stadtbücherei $4 nswd
  551 $g Musterstadt $4 orta $9 (DE-588)...
findings: [code-migration:info]
tries:
  - prompt: Löschen Sie beim Sitz das Unterfeld mit dem Code.
    replace: " $4 orta"
    with: ""
    finds: code-missing
