title: Rockefeller Foundation. International Health Division
origin: source
today: /heute/unterordnung/#typen-nach-namen
record: |
  110 Rockefeller Foundation$bInternational Health Division
  510 !...!Rockefeller Foundation$4adue
findings: [independent-variant:info]
tries:
  - prompt: Schreiben Sie die 110 als einen Namen, ohne untergeordnete Einheit.
    replace: "Foundation$bInternational"
    with: "Foundation International"
    finds: superior-contained
