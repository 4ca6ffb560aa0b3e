export function wrongCheckDigit(number: string): string {
  return `${number} ist keine gültige GND-Nummer: Die Prüfziffer am Ende passt nicht. Vergleichen Sie die Ziffern.`;
}
