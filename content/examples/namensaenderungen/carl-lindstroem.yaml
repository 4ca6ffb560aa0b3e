title: Carl Lindström GmbH
origin: source
note: Die Schreibung „GmBH“ in der ersten 410 steht so im Original.
record: |
  110 2# $$a Carl Lindström GmbH
  410 2# $$a Carl Lindström GmBH
  410 2# $$a Carl-Lindström-Aktiengesellschaft
  410 2# $$a Carl Lindström AG
tries:
  - prompt: "Machen Sie aus der letzten 410 einen Vorgänger: Feld 510 mit dem Code „vorg“."
    replace: "410 2# $$a Carl Lindström AG"
    with: "510 2# $$a Carl Lindström AG $$4 vorg $$0 (DE-588)..."
    finds: minor-change-split
  - prompt: Ändern Sie „GmBH“ in „GmbH“.
    replace: "GmBH"
    with: "GmbH"
    finds: duplicate-name
