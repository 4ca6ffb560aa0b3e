title: II. Universitäts-Frauenklinik Würzburg
origin: source
today: /heute/zaehlungen/#zahlen
fictitious: true
vorlage: II. Universitäts-Frauenklinik Würzburg
record: |
  093 $a kiz
  110 $k II. Universitäts-Frauenklinik Würzburg
  410 $k Universitäts-Frauenklinik Würzburg $n 2
  410 $k Universität Würzburg $b II. Universitäts-Frauenklinik
  410 $k Universität Würzburg $b Universitäts-Frauenklinik $n 2
tries:
  - prompt: Vertauschen Sie die Namen in der 110 und der ersten 410.
    replace: "110 $k II. Universitäts-Frauenklinik Würzburg\n410 $k Universitäts-Frauenklinik Würzburg $n 2"
    with: "110 $k Universitäts-Frauenklinik Würzburg $n 2\n410 $k II. Universitäts-Frauenklinik Würzburg"
    finds: numbering-in-preferred
