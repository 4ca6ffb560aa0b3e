title: Frankenbund. Gruppe Bamberg
origin: source
today: /heute/unterordnung/#typen-nach-namen
record: |
  110 Frankenbund$bGruppe Bamberg
  510 !...!Frankenbund$4adue
  551 !...!Bamberg$4orta
findings: [independent-variant:info]
tries:
  - prompt: Löschen Sie die Beziehung zum Frankenbund.
    replace: "510 !...!Frankenbund$4adue\n"
    with: ""
    finds: superior-link
  - prompt: "Schreiben Sie die 110 wie in der GKD: „Frankenbund / Gruppe <Bamberg>“."
    replace: "Frankenbund$bGruppe Bamberg"
    with: "Frankenbund / Gruppe <Bamberg>"
    finds: legacy-punctuation
