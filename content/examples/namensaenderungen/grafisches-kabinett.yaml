title: Das Grafische Kabinett (Dortmund)
origin: source
record: |
  110 2# $$a <<Das>> Grafische Kabinett $$g Dortmund
  410 2# $$a <<Das>> Graphische Kabinett $$g Dortmund
tries:
  - prompt: "Machen Sie aus der 410 einen Vorgänger: Feld 510 mit dem Code „vorg“."
    replace: "410 2# $$a <<Das>> Graphische Kabinett $$g Dortmund"
    with: "510 2# $$a <<Das>> Graphische Kabinett $$g Dortmund $$4 vorg $$0 (DE-588)..."
    finds: minor-change-split
