title: Sängerbund Musterstadt, nach der Aufarbeitung
origin: constructed
fictitious: true
note: "Alle Redaktionen haben geantwortet: Die 410 mit „spio“ ist gelöscht, der Benutzungshinweis ergänzt."
record: |
  008 kiz
  011 f
  110 Sängerbund Musterstadt
  680 Bis zum RDA-Vollumstieg (2015/2016) wurden Spitzen-, Exekutiv- und Informationsorgane wie Vorstand in der Formalerschließung unter der Hauptkörperschaft erfasst. Alte Titelverknüpfungen konnten ggf. nicht neu verknüpft werden.
tries:
  - prompt: Ersetzen Sie den neuen Benutzungshinweis durch den alten.
    replace: "680 Bis zum RDA-Vollumstieg (2015/2016) wurden Spitzen-, Exekutiv- und Informationsorgane wie Vorstand in der Formalerschließung unter der Hauptkörperschaft erfasst. Alte Titelverknüpfungen konnten ggf. nicht neu verknüpft werden."
    with: "680 Datensatz nicht für Titelverknüpfungen in der Formalerschließung verwenden. Titelverknüpfungen in der Formalerschließung erfolgen stattdessen mit der übergeordneten Körperschaft"
    finds: top-organ-note
