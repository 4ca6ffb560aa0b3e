title: Akademie der Wissenschaften in Wien. Weistümer- und Urbarkommission
origin: source
note: Die Feldnummern fehlen in unserer Textgrundlage; wir haben sie ergänzt.
record: |
  110 2# $$a Akademie der Wissenschaften in Wien $$b Weistümer- und Urbarkommission
  410 2# $$a Weistümer- und Urbarkommission $$g Akademie der Wissenschaften in Wien
  510 2# $$a Kaiserliche Akademie der Wissenschaften in Wien $$b Weistümer- und Urbarkommission $$0 (DE-588)1165019302 $$4 vorg
  510 2# $$4 adue $$a Akademie der Wissenschaften in Wien $$0 (DE-588)35077-1
  548 ## $$a 1919-1947 $$4 datb
tries:
  - prompt: Codieren Sie den Vorgänger mit „nafr“ statt „vorg“.
    replace: "$$4 vorg"
    with: "$$4 nafr"
    finds: code-field
  - prompt: Vertauschen Sie in der 548 Anfangs- und Endjahr.
    replace: "1919-1947"
    with: "1947-1919"
    finds: date
