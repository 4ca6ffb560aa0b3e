title: Ein Amt und sein Leiter
kind: decide
level: medium
order: 8
fictitious: true
task: Einen Bericht verantwortet „Der Leiter des Amts für Statistik“ der Stadt Musterstadt. Das Amt wird untergeordnet erfasst. Für wen legen Sie den Datensatz an?
options:
  - text: Für „Musterstadt. Leiter des Amts für Statistik“, denn Amtsinhaber stehen unter der Gebietskörperschaft.
    reason: Das gilt für Staats- und Regierungschefs. Der Leiter eines Amts gehört nicht dazu.
  - text: Für „Musterstadt. Amt für Statistik. Leiter“, denn er ist dem Amt zugeordnet.
    reason: Auch unter seinem Amt erhält dieser Amtsinhaber keinen Datensatz.
  - text: Für „Musterstadt. Amt für Statistik“, denn das Amt steht für seinen Leiter.
    right: true
    reason: Für einen Amtsinhaber ohne eigenen Datensatz steht sein Ministerium oder seine Behörde.
solution: |
  008 kio
  110 Musterstadt$bAmt für Statistik
  410 Amt für Statistik$gMusterstadt
  551 !...!Musterstadt$4adue
hints:
  - Nur bestimmte Amtsinhaber erhalten einen eigenen Datensatz.
explanation: Einen Datensatz erhalten etwa Staats- und Regierungschefs und Bischöfe. Für die anderen Amtsinhaber steht das Ministerium oder die Behörde. Ein städtisches Amt hat den Entitätencode `kio`.
passage: andere-amtsinhaber
register: [Amtsinhaber, städtisches Amt]
