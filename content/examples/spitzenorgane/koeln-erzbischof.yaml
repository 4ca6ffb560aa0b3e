title: Erzdiözese Köln. Erzbischof
origin: source
note: Den Entitätencode haben wir ergänzt.
record: |
  008 kir
  110 Erzdiözese Köln$bErzbischof
  410 Erzbischof$gErzdiözese Köln
tries:
  - prompt: Vertauschen Sie die Namen in 110 und 410.
    replace: "110 Erzdiözese Köln$bErzbischof\n410 Erzbischof$gErzdiözese Köln"
    with: "110 Erzbischof$gErzdiözese Köln\n410 Erzdiözese Köln$bErzbischof"
    finds: top-organ-form
