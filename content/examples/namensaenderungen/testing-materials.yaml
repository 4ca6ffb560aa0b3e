title: American Society for Testing Materials
origin: source
record: |
  110 2# $$a American Society for Testing Materials
  410 2# $$a American Society for Testing and Materials
tries:
  - prompt: Geben Sie der 410 den Code „nach“.
    replace: "and Materials"
    with: "and Materials $$4 nach"
    finds: code-field
  - prompt: "Machen Sie aus der 410 einen Nachfolger: Feld 510 mit dem Code „nach“."
    replace: "410 2# $$a American Society for Testing and Materials"
    with: "510 2# $$a American Society for Testing and Materials $$4 nach $$0 (DE-588)..."
    finds: minor-change-split
