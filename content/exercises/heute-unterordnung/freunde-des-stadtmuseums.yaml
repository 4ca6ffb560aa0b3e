title: Die Freunde eines Museums
kind: decide
level: medium
order: 3
fictitious: true
task: Der Verein „Freunde des Stadtmuseums Musterstadt“ unterstützt das Stadtmuseum Musterstadt, ist aber kein Teil von ihm. Wie lautet sein bevorzugter Name nach dem internationalen RDA?
options:
  - text: „Stadtmuseum Musterstadt. Freunde“, denn sein Name enthält den ganzen Namen des Museums.
    reason: Das ist das Kriterium von Typ 6. Es greift aber nicht, wenn ein Name nur an den der anderen Körperschaft anknüpft.
  - text: „Freunde des Stadtmuseums Musterstadt“, denn sein Name knüpft an den des Museums nur an.
    right: true
    reason: Das genügt für Typ 6 nicht. Ohne einen zutreffenden Typ steht eine Körperschaft unter ihrem eigenen Namen.
  - text: „Stadtmuseum Musterstadt. Freunde“, denn jede zugehörige Körperschaft wird untergeordnet erfasst.
    reason: Die Grundregel sagt das Gegenteil. Auch eine zugehörige Körperschaft steht unter ihrem eigenen Namen, solange kein Typ zutrifft.
solution: |
  110 Freunde des Stadtmuseums Musterstadt
hints:
  - Lesen Sie Typ 6 bis zum Ende.
explanation: Ein Freundeskreis, dessen Name nur an den einer anderen Körperschaft anknüpft, bleibt selbstständig.
passage: typ-6
register: [Freundeskreis]
