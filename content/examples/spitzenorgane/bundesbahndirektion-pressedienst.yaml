title: Bundesbahndirektion Hamburg. Pressedienst
origin: source
note: Den Entitätencode haben wir ergänzt.
record: |
  008 kiz
  110 Bundesbahndirektion Hamburg$bPressedienst
  410 Pressedienst$gBundesbahndirektion Hamburg
tries:
  - prompt: Geben Sie der 410 den alten Code „spio“.
    replace: "$gBundesbahndirektion Hamburg"
    with: "$gBundesbahndirektion Hamburg$4spio"
    finds: top-organ-variant
