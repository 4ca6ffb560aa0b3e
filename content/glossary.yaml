# Entries of the register that no sentence of an article gives: trade terms, and the site's own tools.
Aleph:
  definition: Ein Bibliothekssystem, das GND-Datensätze mit eigenen Feldnummern und Unterfeldern zeigt.
Alma:
  definition: Ein Bibliothekssystem, in dem man GND-Datensätze in MARC 21 erfasst.
Altdaten:
  definition: Datensätze, die nach früheren Regeln entstanden oder aus älteren Normdateien übernommen sind.
abweichender Name:
  definition: Eine weitere Namensform in Feld 410, über die man den Datensatz ebenfalls findet.
bevorzugter Name:
  definition: Die eine Namensform, die für den Datensatz gewählt ist und die Grundlage von Feld 110 bildet.
DACH:
  definition: Deutschland, Österreich und die Schweiz, deren Bibliotheken RDA nach gemeinsamen Regeln anwenden.
Entitätencode:
  definition: Ein Code aus drei Buchstaben, der die Art der Körperschaft angibt, etwa „kio“ für das Organ einer Gebietskörperschaft.
Erfassungshilfe:
  definition: Eine Anleitung zu einem Thema der GND; die zu Körperschaften heißen „EH-K“ mit einer Nummer.
Formalerschließung:
  definition: Das Beschreiben einer Veröffentlichung nach äußeren Merkmalen wie Titel, Urheber und Verlag.
Gebietskörperschaft:
  definition: Eine Körperschaft, die ein Gebiet regiert oder verwaltet, etwa ein Staat, ein Land oder eine Gemeinde.
GKD:
  definition: Die Gemeinsame Körperschaftsdatei, eine der Normdateien, aus denen die GND hervorging.
GND:
  definition: Die Gemeinsame Normdatei, in der Bibliotheken für jede Person, Körperschaft oder Sache einen gemeinsamen Datensatz führen.
  see: [Gemeinsame Normdatei, Normdatei]
GND-Nummer:
  definition: Die öffentliche Kennung eines GND-Datensatzes, in MARC 21 mit „(DE-588)“ davor.
  see: [GND-ID]
identifizierender Zusatz:
  definition: Eine Angabe hinter dem Namen, etwa ein Ort, die eine Körperschaft von anderen unterscheidet.
IDN:
  definition: Die interne Nummer eines Datensatzes bei der DNB, die in PICA3 zwischen Ausrufezeichen steht und von der GND-Nummer abweichen kann.
  see: [Identifikationsnummer]
Körperschaft:
  definition: Eine Organisation oder Gruppe, die unter einem eigenen Namen als Einheit handelt, etwa ein Verein, eine Firma oder eine Behörde.
  see: [Organisation, Institution, Einrichtung]
MARC 21:
  definition: Das internationale Format, in dem Bibliotheken Datensätze austauschen.
normierter Sucheinstieg:
  definition: Der bevorzugte Name samt seinen Zusätzen, so wie er in Feld 110 steht.
PICA+:
  definition: Die Form, in der ein PICA-System einen Datensatz intern speichert, mit Feldnamen wie „029A“.
PICA3:
  definition: Die Form, in der man einen Datensatz in einem PICA-System wie dem der DNB eintippt, mit Feldnummern wie „110“.
RAK-WB:
  definition: Das Regelwerk, nach dem wissenschaftliche Bibliotheken vor RDA formal erschlossen haben.
RDA:
  definition: Resource Description and Access, das internationale Regelwerk, nach dem Körperschaften heute erfasst werden.
RSWK:
  definition: Das Regelwerk für die Sacherschließung mit Schlagwörtern.
Sacherschließung:
  definition: Das Beschreiben einer Veröffentlichung nach ihrem Inhalt, etwa mit Schlagwörtern.
Split:
  definition: Das Anlegen eines neuen Datensatzes nach einer Namensänderung; der alte bleibt bestehen, und beide werden verknüpft.
STA:
  definition: Die Dokumentationsplattform bei der DNB, auf der RDA DACH, die Regeln der GND und ihr Format stehen.
Sucheinstieg:
  definition: Ein Name in der Form, unter der man einen Datensatz sucht, entweder der normierte in Feld 110 oder ein zusätzlicher in Feld 410.
SWD:
  definition: Die Schlagwortnormdatei, eine der Normdateien, aus denen die GND hervorging.
Tb:
  definition: Die Satzart eines Normdatensatzes („T“) für eine Körperschaft („b“); eine Ziffer dahinter, wie in „Tb1“, nennt das Katalogisierungslevel.
  see: [Tb1, Tb-Satz]
Teilbestand:
  definition: Der Teil der GND, zu dem ein Datensatz gehört, etwa „f“ für die Formalerschließung und „s“ für die Sacherschließung.
Übergangsregeln:
  definition: Die Regeln der GND aus der Zeit vor RDA, kurz „ÜR“; sie gelten seit dem 1. März 2017 nicht mehr.
Unterfeld:
  definition: Ein Teil eines Feldes, den ein Dollarzeichen mit einem Buchstaben oder einer Ziffer einleitet, etwa „$b“.
  see: [Dollarzeichen]
Verknüpfung:
  definition: Der Verweis auf einen anderen Datensatz über dessen Nummer statt nur über seinen Namen.
Vorlage:
  definition: Die Veröffentlichung oder Website, aus der man einen Namen übernimmt, und seine Schreibung dort.
WinIBW:
  definition: Das Programm, mit dem man Datensätze in einem PICA-System bearbeitet.

Beispiele:
  link: /beispiele/
  see: [einbetten, Beamer, Musterdatensatz]
Entscheidungshilfen:
  link: /hilfen/
  see: [Assistent, Entscheidungsbaum]
Kurse:
  link: /kurs/
  see: [Schulung, Fortbildung, Unterricht, Workshop, Lernplattform, E-Learning]
Übungen:
  link: /uebungen/
  see: [üben, Aufgaben, Quiz, Selbsttest, Arbeitsblatt, Lösungen]
Werkbank:
  link: /werkbank/
  see:
    [
      Datei prüfen,
      Datensatz prüfen,
      Export prüfen,
      validieren,
      hochladen,
      konvertieren,
      umwandeln,
      Stapelprüfung,
      exportieren,
      Prüfbericht,
      CSV,
      Excel,
    ]
