title: Kulturverein Alte Mühle Musterstadt
origin: constructed
fictitious: true
vorlage: "Im Logo: Mühlenkultur. Im Impressum: Kulturverein Alte Mühle Musterstadt"
record: |
  110 Kulturverein Alte Mühle Musterstadt
  410 Mühlenkultur
  670 Homepage$bImpressum
