title: MTV Musterdorf
origin: constructed
fictitious: true
vorlage: "Fast überall: MTV Musterdorf. Auf einer Festschrift: M.T.V. Musterdorf"
record: |
  110 MTV Musterdorf
  410 M.T.V. Musterdorf
