/** Common misspellings that lie more than one slip from their word, or nearer to another. */
export const MISSPELLINGS: Readonly<Record<string, string>> = {
  Batallion: 'Bataillon',
  Batalion: 'Bataillon',
  Battallion: 'Bataillon',
  Battalon: 'Bataillon',
  Bibiliotek: 'Bibliothek',
  Biblotek: 'Bibliothek',
  Diozöse: 'Diözese',
  Diezöse: 'Diözese',
  Hirachie: 'Hierarchie',
  Kommite: 'Komitee',
  Kompagnie: 'Kompanie',
};
