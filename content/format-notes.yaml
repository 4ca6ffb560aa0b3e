# What /formate/ says about a field, a subfield or a code, by the anchor of its entry. The rest follows from the table.
feld-005:
  text: "In PICA folgen auf ein „T“ ein Buchstabe für den Satztyp und eine Ziffer für das Katalogisierungslevel. „Tb1“ ist also eine Körperschaft auf Level 1. Das Feld ist Pflicht. Ältere MARC-Daten und der K10plus führen die Satzart in 079 $b, Aleph führt das Level in 095."
  see: [Satztyp, Level]
  sample: 005 Tb1
  today: datensatz#feld-005
feld-006:
  text: Die Internetadresse des Datensatzes; sie endet auf die GND-Nummer. Nicht mehr gültige Adressen stehen in `$z`. Das Feld wird maschinell besetzt.
  sample: 006 http://d-nb.info/gnd/16324484-4
feld-008:
  text: Nennt die Art der Körperschaft. Wählen Sie den genauesten Code, der zutrifft, sonst `kiz`. Mehrere Codes trennt in PICA3 ein Semikolon. Ältere MARC-Daten und der K10plus führen den Code in 079 $v.
  sample: 008 kiv;kir
  today: codes#entitaetencodes
feld-010:
  text: Zeigt an, dass der Datensatz umgelenkt, gelöscht oder aufgespalten ist. Zu einer Umlenkung gehört ihr Ziel in `682`. Umgelenkte und gelöschte Datensätze übergeht die Prüfung.
  sample: 010 d
feld-011:
  text: Sagt, zu welchem Teil der GND der Datensatz gehört, vor allem `f` für die Formalerschließung und `s` für die Sacherschließung. Mit `s` werden auch `065` und `670` Pflicht.
  sample: 011 f;s
  guideline: codes#codes-der-sacherschliessung
  today: codes#verknuepfung
feld-012:
  text: Sagt, wo der Datensatz verwendet wird, etwa `z` in der ZDB.
  sample: 012 z;v
feld-024:
  text: Eine Nummer der Körperschaft aus einem anderen System, zusammen mit dessen Kürzel.
  see: [ISNI, Wikidata]
  sample: "024 isni: 0000 0001 2187 5445"
feld-034:
  text: Die geografische Lage, angegeben als Längen- und Breitengrade.
feld-035:
  text: Die Nummer des Datensatzes in der GND. Sie wird maschinell vergeben und endet auf eine Prüfziffer. Von der IDN in `797` kann sie sich unterscheiden.
  sample: 035 gnd/16324484-4
feld-039:
  text: Eine Nummer, die der Datensatz früher hatte, etwa in der GKD oder der SWD.
  sample: 039 gkd/16324484-4$vzg
feld-040:
  text: Nennt das Regelwerk. In einem Datensatz, den Sie nach RDA neu anlegen, ist `$erda` Pflicht; in einem älteren darf die Angabe fehlen.
  see: [Katalogisierungsquelle]
  sample: 040 $erda
  today: codes#feld-040
feld-043:
  text: Das Land, mit dem die Körperschaft in Beziehung steht, als Code aus Erdteil, Staat und gegebenenfalls Gliedstaat. Bei Körperschaften ist das Feld Pflicht.
  see: [Land, Staat, Bundesland]
  sample: 043 XA-CH-BE
  today: datensatz#feld-043
feld-065:
  text: Ordnet die Körperschaft einem Sachgebiet zu. Im Teilbestand `s` ist das Feld Pflicht.
  see: [Sachgruppe, Sachgebiet]
  sample: 065 6.7
  today: datensatz#pflicht-in-s
feld-083:
  text: Eine Notation der Dewey-Dezimalklassifikation, mit dem Grad der Determiniertheit und dem Datum der Vergabe.
  sample: 083 271.12$d3$t2017-07-06
feld-089:
  text: Eine Notation der Dewey-Dezimalklassifikation, die nicht mehr gilt. Das Feld ist aufgebaut wie `083`.
feld-110:
  text: Der Name, unter dem die Körperschaft in der GND steht. Jeder Datensatz hat genau einen. Eine unselbstständig erfasste Einheit folgt in `$b`, ein identifizierender Zusatz in `$g`.
  see: [Ansetzung, Ansetzungsform, Vorzugsbenennung]
  sample: 110 Frankenbund$bGruppe Bamberg
  guideline: namensaenderungen#eigene-datensaetze
  today: bevorzugter-name#namensform
feld-260:
  text: Kommt nur in einem Hinweissatz vor und nennt die Schlagwörter, die an seiner Stelle verknüpft werden.
feld-372:
  text: Das Gebiet, auf dem die Körperschaft tätig ist, als Sachbegriff.
  sample: 372 !...!Chorgesang
  official: false
feld-377:
  text: Eine Sprache als Code aus drei Buchstaben nach ISO 639-2/B.
  sample: 377 ger
feld-410:
  text: Eine weitere Form des Namens. Erfassen Sie sie, wenn sie für Identifizierung oder Suche wichtig ist, etwa Kurz- und Langformen, andere Sprachen und Schreibweisen oder eine Änderung, die keinen neuen Datensatz ergibt. Ein Code in `$4` kann ihre Art angeben.
  see:
    [Verweisung, Namensvariante, anderer Name, englischer Name, fremdsprachiger Name, übersetzter Name, Synonym, Alias]
  sample: |-
    110 Frankenbund$bGruppe Bamberg
    410 Gruppe Bamberg$gFrankenbund
  guideline: spitzenorgane#keine-kernelemente
  today: unterordnung#abweichende-namen
feld-500:
  text: Nennt eine Person oder Familie, die mit der Körperschaft zu tun hat, etwa ihre Gründerin. Die Art der Beziehung steht in `$4`.
  sample: 500 !...!Muster, Erika$4grue
feld-510:
  text: Nennt eine andere Körperschaft, etwa die übergeordnete, den Vorgänger oder den Nachfolger. Der Code in `$4` ist Pflicht. Eine Gebietskörperschaft steht nicht hier, sondern in `551`.
  sample: |-
    110 Frankenbund$bGruppe Bamberg
    510 !...!Frankenbund$4adue
  guideline: codes#vorg-nach-bei-split
  today: codes#verknuepfung
feld-511:
  text: Nennt eine Konferenz, die mit der Körperschaft zu tun hat. Die Art der Beziehung steht in `$4`.
  sample: 511 !...!Sängertag$d1921$cMusterstadt$4rela
feld-530:
  text: Nennt ein Werk, das mit der Körperschaft zu tun hat. Die Art der Beziehung steht in `$4`.
  sample: 530 !...!Musterstädter Liederbuch$4rela
  official: false
feld-548:
  text: Eine Zeitspanne oder ein Zeitpunkt, bei Körperschaften meist die Zeit des Bestehens mit `datb`. PICA verteilt die Angabe auf Unterfelder, die anderen Notationen haben dafür nur eines.
  see: [Datum, Jahreszahl]
  sample: 548 1959$b1969$4datb
  guideline: codes#datb
feld-550:
  text: Nennt einen Sachbegriff, meist die Gattung der Körperschaft mit `obin` oder ihr Arbeitsgebiet mit `them`. Der Code in `$4` ist Pflicht.
  sample: 550 !...!Bibliothek$4obin
  guideline: codes#obin
  today: codes#verknuepfung
feld-551:
  text: Nennt einen Ort oder ein Gebiet, etwa den Sitz, den Wirkungsraum oder die übergeordnete Gebietskörperschaft. Der Ort steht mit dem Namen, der zur betreffenden Zeit galt. Der Code in `$4` ist Pflicht.
  sample: 551 !...!Bamberg$4orta
  guideline: codes#orta
  today: codes#verknuepfung
feld-667:
  see: [Notiz, Kommentar]
  text: Freier Text für Bemerkungen der Redaktion.
  sample: 667 Name am 3. Mai bei der Geschäftsstelle erfragt
feld-670:
  text: Nennt, woher die Angaben stammen. Eine Erläuterung folgt in `$b`, die Internetadresse in `$u`. Im Teilbestand `s` ist das Feld Pflicht.
  see: [Quellenangabe, Homepage, Website, Webseite, URL, Wikipedia, Beleg]
  sample: "670 Homepage$bStand: 17.07.2012$uhttp://www.mab.lt"
  today: datensatz#feld-670
feld-672:
  text: Der Titel eines Werks, das mit der Körperschaft in Beziehung steht. Früher hatte das Feld die Nummer 692.
  sample: 672 Hundert Jahre Sängerbund$f2021
feld-675:
  text: Quellen, in denen Sie gesucht und nichts gefunden haben.
  sample: 675 Vereinsregister;Stadtlexikon
feld-677:
  text: Sagt in freiem Text, was die Körperschaft ist. Früher hatte das Feld die Nummer 679.
  sample: 677 Dachverband der Chöre in Musterstadt
feld-678:
  text: Angaben zur Geschichte der Körperschaft. Der Text steht in `$b`.
  see: [Geschichte]
  sample: 678 $b1921 aus zwei Gesangvereinen entstanden
feld-680:
  text: Sagt, wie der Datensatz zu verwenden ist. Spitzenorgane tragen hier mitunter noch einen Hinweis aus der Zeit vor RDA.
  sample: 680 Für einzelne Chöre deren eigenen Datensatz verwenden
feld-682:
  see: [Dublette, Zusammenführung]
  text: Nennt in einem umgelenkten Datensatz denjenigen, der an seine Stelle tritt. Dazu gehört der Code `u` in `010`.
feld-700:
  text: Der bevorzugte Name einer Person in einem anderen Datenbestand oder in nichtlateinischer Schrift.
feld-710:
  text: Der bevorzugte Name der Körperschaft in einem anderen Datenbestand oder in nichtlateinischer Schrift. Die Regeln zu Namen und Codes wendet die Prüfung hier nicht an.
  see: [Originalschrift]
  sample: 710 ver.di$SGESIS$010045677$2thesoz
  today: bevorzugter-name#schrift
feld-711:
  text: Der bevorzugte Name einer Konferenz in einem anderen Datenbestand oder in nichtlateinischer Schrift.
feld-730:
  text: Der Titel eines Werks in einem anderen Datenbestand.
  official: false
feld-750:
  text: Die bevorzugte Benennung eines Sachbegriffs in einem anderen Datenbestand.
feld-751:
  text: Der bevorzugte Name eines Geografikums in einem anderen Datenbestand oder in nichtlateinischer Schrift.
feld-797:
  text: Die interne Nummer des Datensatzes, auch PPN genannt. Mit ihr verknüpft PICA.
feld-901:
  text: Eine Nachricht an andere Redaktionen, mit Datum, Absender und Empfänger.
  guideline: spitzenorgane#mailbox
feld-903:
  text: Nennt mit ihrem ISIL die Institution, die den Datensatz angelegt hat, und die zuständige Redaktion.
feld-913:
  text: Der Name, wie er in einer der früheren Normdateien angesetzt war, etwa in der GKD oder der SWD.
  sample: 913 $Sgkd$ia$aInstitut für Parasitologie <Bern>$016324484-4

unterfeld-a:
  text: Der Name der Körperschaft selbst oder, bei unselbstständiger Form, der übergeordneten. In PICA3 steht er ohne Zeichen am Anfang. In Aleph gilt $k nur für Körperschaften; ein Geografikum steht dort in $g, ein Sachbegriff in $s und eine Person in $p.
  sample: 110 Frankenbund
unterfeld-b:
  text: Der Name einer Einheit, die unselbstständig erfasst wird, also unter dem Namen der übergeordneten Körperschaft. Jede Stufe erhält ihr eigenes Unterfeld.
  sample: 110 Evangelische Kirche in Deutschland$bKirchenamt
  guideline: spitzenorgane#als-abteilung
  today: unterordnung#unterfeld-b
unterfeld-n:
  text: Eine aus dem Namen gelöste Zählung. Nach den Übergangsregeln gehörte sie in einen abweichenden Namen; in `110` wird das Unterfeld bei Körperschaften zurzeit nicht erfasst.
  sample: |-
    110 Université Lumière Lyon 2
    410 Université Lumière Lyon$n2
  guideline: zaehlungen#arabische-ziffern
  today: zaehlungen#unterfeld-n
unterfeld-g:
  text: Ein identifizierender Zusatz, etwa ein Ort. Er steht ohne Klammern hinter dem Teil des Namens, zu dem er gehört, also auch mitten im Namen. Ältere MARC-Daten und die des hbz schreiben ihn als $9 g:.
  see: [Homonymenzusatz, Klammerzusatz]
  sample: 110 Institut für Parasitologie$gBern
  guideline: namensaenderungen#zusatz-kein-split
  today: bevorzugter-name#zusatz
unterfeld-x:
  text: Im Format heißt das Unterfeld „Allgemeine Unterteilung“. Bei Körperschaften enthält es Reste aus der Migration. Verwechseln Sie es nicht mit `$X`.
unterfeld-4:
  text: Sagt mit einem Code aus vier Buchstaben, von welcher Art ein abweichender Name oder eine Beziehung ist. In einer Beziehung ist der Code Pflicht; kennen Sie ihre Art nicht, nehmen Sie `rela`. Ältere MARC-Daten schreiben ihn als $9 4:.
  sample: 551 !...!Bamberg$4orta
  guideline: namensaenderungen#beziehung-codieren
  today: codes#code-pflicht
unterfeld-0:
  text: Verknüpft außerhalb von PICA mit einem anderen Datensatz, über dessen GND-Nummer hinter dem Präfix (DE-588). Im Teilbestand `s` ist die Verknüpfung in `510`, `550` und `551` Pflicht, sonst empfohlen.
  sample: 510 2# $$a Akademie der Wissenschaften in Wien $$4 adue $$0 (DE-588)35077-1
  today: codes#verknuepfung
unterfeld-9:
  text: Verknüpft in PICA mit einem anderen Datensatz, über dessen IDN. Im Teilbestand `s` ist die Verknüpfung in `510`, `550` und `551` Pflicht, sonst empfohlen.
  sample: 510 !000825026!Universität Bern$bVeterinär-Medizinische Fakultät$4adue
  today: codes#verknuepfung
unterfeld-v:
  text: Eine Bemerkung in freiem Text zu dem Feld, in dem sie steht.
  sample: 510 !...!Bergbau-Bücherei$4rela$vhervorgegangen aus
unterfeld-gross-x:
  text: Kennzeichnet mit `1` eine Beziehung, die für die Anzeige von Belang ist. In Datensätzen steht es etwa bei dem Ort, der auch den Zusatz bildet.
  sample: |-
    110 Institut für Parasitologie$gBern
    551 !...!Bern$4orta$X1
  today: bevorzugter-name#zusatz-anzeige
unterfeld-gross-z:
  text: Die Zeit, in der ein Name oder eine Beziehung galt, etwa bei einem früheren Sitz.
  sample: 551 !...!Ciudad Trujillo$4orta$Z1936-1961
  guideline: codes#orta
unterfeld-5:
  text: Nennt die Institution, die das Feld verwendet oder für seinen Inhalt einsteht.
  sample: 410 Union chorale de Musterstadt$5CH-GND
unterfeld-gross-t:
  text: Eröffnet in PICA ein Feld in nichtlateinischer Schrift. Die anderen Notationen brauchen es nicht.
  sample: &cyrillic 410 $T01$UCyrl$Lrus%%Академия наук СССР
unterfeld-gross-u:
  text: Die Schrift eines nichtlateinisch geschriebenen Namens, als Code nach ISO 15924.
  see: [kyrillisch, Schriftcode]
  sample: *cyrillic
  today: bevorzugter-name#schriftcode
unterfeld-gross-l:
  text: Die Sprache eines Namens, als Code nach ISO 639-2/B. Sie darf auch bei einem abweichenden Namen in lateinischer Schrift stehen, etwa wegen der Mehrsprachigkeit der Schweiz.
  sample: *cyrillic

code-abku:
  text: Kennzeichnet einen abweichenden Namen als Abkürzung.
  see: [Akronym, Kürzel, Kurzname, Kurzform, abgekürzt]
  sample: |-
    110 Sozialdemokratische Partei Deutschlands
    410 SPD$4abku
  guideline: codes#abku
  today: codes#gueltige-codes
code-adue:
  text: Nennt die Körperschaft, der diese untersteht. Ist das eine Gebietskörperschaft, steht sie in `551`, sonst in `510`.
  see: [Mutterkörperschaft, Muttergesellschaft, Dachverband, Dachorganisation, übergeordnete Einrichtung]
  sample: |-
    110 Frankenbund$bGruppe Bamberg
    510 !...!Frankenbund$4adue
  guideline: untergeordnete-koerperschaften#hierarchische-beziehung
  today: codes#gueltige-codes
code-akti:
  sample: 550 !...!Chorgesang$4akti
code-befr:
  sample: 500 !...!Muster, Erika$4befr
code-besi:
  see: [Eigentümer]
  sample: 500 !...!Muster, Erika$4besi
code-bete:
  sample: 510 !...!Musikschule Musterstadt$4bete
code-datb:
  text: Die Zeit, in der die Körperschaft bestand, vom Gründungsjahr bis zu dem Jahr, in dem sie aufgelöst wurde. Besteht sie noch, erfassen Sie nur den Beginn. Nach einem Split hat jeder Datensatz seine eigene Zeit.
  see: [Gründungsjahr, Gründung, gegründet, aufgelöst, Auflösung, Gründungsdatum, Schließung, erloschen]
  sample: 548 1932$b1969$4datb
  guideline: codes#datb
  today: codes#gueltige-codes
code-datw:
  text: Die Zeit, in der die Körperschaft gewirkt hat. Für die Zeit ihres Bestehens gibt es `datb`.
  sample: 548 1997$4datw$vJahr der ersten Tagung
code-feie:
  sample: 500 !...!Muster, Erika$4feie
code-funk:
  text: Stand für eine Funktion oder Rolle und wird seit Mai 2016 nicht mehr erfasst.
code-geoa:
  sample: 551 !...!Musterstadt$4geoa
code-geow:
  see: [Einzugsgebiet, Zuständigkeitsgebiet]
  text: Nennt das Gebiet, in dem die Körperschaft tätig ist; ihr Sitz erhält dagegen `orta`. Der Code kommt fast nur im Teilbestand `s` vor.
  sample: |-
    110 Abtei Maria Laach
    551 !...!Rheinland-Pfalz$4geow
  guideline: codes#geow
  today: codes#bedeutung
code-grue:
  sample: 500 !...!Muster, Erika$4grue
code-korr:
  sample: 500 !...!Muster, Erika$4korr
code-mitg:
  sample: 500 !...!Muster, Erika$4mitg
code-musi:
  sample: 500 !...!Muster, Erika$4musi
code-nach:
  see: [Rechtsnachfolger, Nachfolgeorganisation]
  text: Nennt den Nachfolger, der einen eigenen Datensatz hat, etwa nach einer Namensänderung mit Split. Jener Datensatz antwortet mit `vorg`. Ohne Split nehmen Sie `nasp`.
  sample: |-
    110 Österreichisches Normungsinstitut
    510 !...!Austrian Standards Institute$4nach
  guideline: codes#vorg-nach-bei-split
  today: namen#fusion-und-teilung
code-nafr:
  see: [alter Name, ehemaliger Name]
  text: Kennzeichnet einen früheren Namen, wenn der spätere der bevorzugte ist und die Änderung keinen neuen Datensatz ergibt. Nach einem Split nehmen Sie `vorg`.
  sample: |-
    110 Verein für Heimatkunde Musterstadt
    410 Verein für Heimathkunde Musterstadt$4nafr
  guideline: codes#nafr-nasp-ohne-split
  today: codes#nafr-nasp
code-nasp:
  text: Kennzeichnet einen späteren Namen, wenn der frühere der bevorzugte bleibt und die Änderung keinen neuen Datensatz ergibt. Nach einem Split nehmen Sie `nach`.
  sample: |-
    110 Verein für Heimatkunde Musterstadt
    410 Verein für Heimatkunde in Musterstadt$4nasp
  guideline: codes#nafr-nasp-ohne-split
  today: codes#nafr-nasp
code-nauv:
  see: [offizieller Name, amtlicher Name]
  text: Kennzeichnet den Namen so, wie die Körperschaft selbst ihn führt. Erfassen Sie ihn, wenn der bevorzugte Name davon abweicht, etwa weil die Rechtsform weggelassen ist.
  sample: |-
    110 Berliner Festspiele
    410 Berliner Festspiele GmbH$4nauv
  guideline: codes#nauv
  today: codes#nauv
code-nazw:
  text: Kennzeichnet einen Namen, der eine Zeit lang der bevorzugte war. Üblich ist er bei Beziehungen; die Richtlinie sieht ihn auch bei Namen vor.
  sample: |-
    110 Institut für Gewässerkunde Musterstadt
    510 !...!Forschungsstelle Binnengewässer$4nazw
  guideline: codes#nazw-beziehung
  today: codes#nazw
code-ngkd:
  text: Kennzeichnet den alten Namen aus der GKD. Der Code stammt aus der Migration; Sie vergeben ihn nicht selbst.
  sample: 410 Sängerbund$gMusterstadt$4ngkd
code-nswd:
  text: Kennzeichnet den Namen, der in der SWD der bevorzugte war. Der Code stammt aus der Migration; Sie vergeben ihn nicht selbst.
  sample: |-
    110 Stadtbücherei Musterstadt
    410 Musterstadt$bStadtbücherei$4nswd
  guideline: codes#nswd
  today: codes#nswd-migration
code-obal:
  sample: 550 !...!Chorverband$4obal
code-obin:
  see: [Art der Einrichtung]
  text: Nennt die Gattung, zu der die Körperschaft gehört. Der Code kommt fast nur im Teilbestand `s` vor.
  sample: |-
    110 Abtei Maria Laach
    550 !...!Benediktinerkloster$4obin
  guideline: codes#obin
  today: codes#bedeutung
code-obpa:
  sample: 510 !...!Kulturring Musterstadt$4obpa
code-orta:
  text: Nennt den Sitz der Körperschaft. Hat er gewechselt, kann `$Z` zu jedem Ort die Zeit angeben.
  see: [Umzug, umgezogen, Standort, Hauptsitz, Firmensitz, Sitzverlegung, Adresse]
  sample: |-
    110 Frankenbund$bGruppe Bamberg
    551 !...!Bamberg$4orta
  guideline: codes#orta
  today: codes#bedeutung
code-rela:
  text: Steht für eine Beziehung, deren Art Sie nicht kennen.
  sample: |-
    110 DB Reise & Touristik AG
    510 !...!Deutsche Bahn AG$4rela
  today: codes#code-pflicht
code-saml:
  sample: 500 !...!Muster, Erika$4saml
code-spio:
  text: Kennzeichnete den Namen eines Spitzenorgans im Datensatz seiner Körperschaft. Heute erhält ein Spitzenorgan einen eigenen Datensatz; ein verbliebener Name wird bei Bedarf herausgelöst.
  sample: |-
    110 Sängerbund Musterstadt
    410 Sängerbund Musterstadt$bVorstand$4spio
  guideline: spitzenorgane#eigene-datensaetze
  today: codes#spio-entfallen
code-spon:
  sample: 510 !...!Sparkasse Musterstadt$4spon
code-stif:
  sample: 500 !...!Muster, Erika$4stif
code-them:
  see: [Fachgebiet, Tätigkeitsfeld]
  text: Nennt das Arbeitsgebiet der Körperschaft. Der Code kommt fast nur im Teilbestand `s` vor.
  sample: |-
    110 Stiftung Zollverein
    550 !...!Denkmalpflege$4them
  guideline: codes#them
  today: codes#bedeutung
code-vbal:
  text: Steht für eine Verbindung, die weder eine Über- oder Unterordnung noch eine Gleichsetzung ist.
  sample: |-
    110 Obstbauverein Musterstadt
    510 !...!Mostereigenossenschaft Musterstadt$4vbal
  guideline: codes#vbal
  today: codes#bedeutung
code-vorg:
  see: [Rechtsvorgänger, Vorläufer]
  text: Nennt den Vorgänger, der einen eigenen Datensatz hat, etwa nach einer Namensänderung mit Split. Jener Datensatz antwortet mit `nach`. Ohne Split nehmen Sie `nafr`.
  sample: |-
    110 Austrian Standards Institute
    510 !...!Österreichisches Normungsinstitut$4vorg
  guideline: codes#vorg-nach-bei-split
  today: namen#fusion-und-teilung

code-kiz:
  text: Für jede Körperschaft, auf die kein genauerer Code passt. In echten Datensätzen haben ihn auch Hochschulinstitute und Ortsvereine von Parteien.
  sample: |-
    008 kiz
    110 Institut für Parasitologie$gBern
  today: codes#kiz
code-kio:
  text: Für das Organ einer Gebietskörperschaft und für Streitkräfte. In echten Datensätzen haben ihn Ministerien und städtische Ämter, auch wenn ihr Name kein `$b` enthält.
  sample: |-
    008 kio
    110 Solingen$bAmt für Umweltschutz
  today: codes#kio
code-kif:
  text: Für Firmen. Den Code gibt es seit Januar 2016.
  sample: 008 kif
  today: codes#kif-kim-kir
code-kim:
  text: Für musikalische Körperschaften. Den Code gibt es seit Januar 2016.
  sample: 008 kim
  today: codes#kif-kim-kir
code-kip:
  sample: 008 kip
  today: codes#kip-kxz
code-kir:
  text: Für religiöse Körperschaften. Den Code gibt es seit Januar 2016.
  sample: |-
    008 kir
    110 Katholische Kirche$bDeutsche Bischofskonferenz
  today: codes#kif-kim-kir
code-kiv:
  text: Für die Verwaltungseinheit einer Religionsgemeinschaft. Der Code wird mit `kir` kombiniert.
  sample: 008 kiv;kir
  today: codes#kiv-mit-kir
code-kxz:
  sample: 008 kxz
  today: codes#kip-kxz

nichtsortierzeichen:
  text: Steht in PICA vor dem ersten Wort, das mitsortiert. Sie brauchen es, wenn ein Name mit einem Artikel beginnt; der Artikel bleibt stehen und wird beim Sortieren übergangen.
  see: [Klammeraffe, At-Zeichen, Ordnungswort]
  sample: &article 110 Das @Grafische Kabinett$gDortmund
  today: namen#artikel
winkelklammern:
  text: Schließen in Aleph und Alma die Wörter am Anfang eines Namens ein, die nicht mitsortieren. Sie leisten dasselbe wie `@` in PICA. MARC 21 verwendet dafür die Steuerzeichen U+0098 und U+009C.
  see: ["<<", ">>", "<<...>>", "<<>>", spitze Klammern]
  sample: *article
  today: namen#artikel
verknuepfungen:
  text: Zwischen den Ausrufezeichen steht in PICA3 die IDN des verknüpften Datensatzes, dahinter sein Name. Die anderen Notationen verknüpfen über die GND-Nummer; MARC 21 kann daneben die IDN führen, als `$0 (DE-101)…`. Beide können sich unterscheiden, und keine lässt sich aus der anderen berechnen; `!040181189!` und `(DE-588)4018118-2` sind derselbe Datensatz. Wo die Nummer fehlt, stehen deshalb drei Punkte als Platzhalter, in den Beispielen wie nach einer Umwandlung.
  see: ["!", "!...!", "!!", (DE-588), Ausrufezeichen, Platzhalter, drei Punkte]
  sample: 510 !...!Frankenbund$4adue
  today: codes#verknuepfung
prozentzeichen:
  text: Beenden in PICA3 die Angaben zu Schrift und Sprache, die in `$T`, `$U` und `$L` vor dem Namen stehen. Dahinter beginnt der Name selbst. Die anderen Notationen brauchen das Zeichen nicht.
  see: [Prozentzeichen]
  sample: *cyrillic
dollarzeichen:
  text: Eröffnet ein Unterfeld; der Buchstabe oder die Ziffer dahinter sagt, welches. PICA3 schreibt es ohne Leerzeichen. Aleph, Aleph IDS und Alma zeigen wir mit je einem davor und danach, und Alma verdoppelt das Zeichen.
  see: [$$, ƒ, Dollarzeichen]
  sample: 110 Frankenbund$bGruppe Bamberg
