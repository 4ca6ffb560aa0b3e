import { expect, it } from 'vitest';
import { compareNames } from '../index.ts';
import { rows } from '../testing/rows.ts';
import { displayedLevels } from './levels.ts';

it.for(
  rows(`
  Friedr. Vieweg & Sohn
  Wilh. Ernst Verlag
  Sigm. Talmann GmbH
  Dr. Ing. h.c. F. Porsche AG
  Verlag K.G. Saur
  Schule (Talheim. Ost)
  Bern | Stadtrat
  Bern | Amt für Sport & Freizeit
  Ludwigshafen am Rhein | Bereich Stadtentwicklung
  Friedr. Vieweg & Sohn | Archiv
`),
)('reads the levels of %s', (levels) => {
  expect(displayedLevels(levels.join('. '))).toEqual(levels);
});

it.for(
  rows(`
  ver.di | Vereinte Dienstleistungsgewerkschaft | undecided | ver.di
  Verdi | Vereinte Dienstleistungsgewerkschaft | undecided | Verdi
  Dr. Müller Stiftung | Dieter Müller Stiftung | undecided | Dieter
  Prof. Müller Stiftung | Professor Müller Stiftung | no-split | Abkürzung
  Talheimer Verlag GmbH | Talheimer Verlag GmbH & Co. KG | no-split | geringfügig: juristischer Terminus
  TVG | TVG & Co. KG | no-split | geringfügig: juristischer Terminus
`),
)('is no surer than the words allow of %s', ([earlier, later, verdict, says]) => {
  expect(compareNames(earlier, later)).toMatchObject({ verdict, reason: expect.stringContaining(says) });
});
