// The words around a superior's name.
import { wordPattern } from './body-words.ts';
import { wordSet } from './name-words.ts';

/** With the genitive words and the articles, these tie a unit to its superior. */
export const LOCATING_WORDS = wordSet(`
  dem den im in am an beim bei at within a au aux aupres pres presso nel nell nella all alla en em na no aan bij przy
  pri
`);
export const BEFORE_GERMAN_CASE = wordSet('der des dem den im am beim vom zum zur von stadt landes');
export const PURPOSE_WORDS = wordSet('fur for pour per para voor');
const TERRITORY_TITLES: readonly string[] = [
  '(?:freien? (?:und )?)?(?:hanse|landeshaupt|haupt|kreis)?stadt',
  '(?:bundes|frei|land)?(?:land|staat|kreis|kanton|republik)(?:e?s)?',
  '(?:markt|stadt)?gemeinde|provinz|gemeente|provincie',
  '(?:city|county|state|town|borough|ville|canton|comune|citta|provincia|ciudad|cidade) (?:of|de|di|d)',
];
export const TERRITORY = new RegExp(`(?:^| )(?:${TERRITORY_TITLES.join('|')})$`);
export const TERRITORY_WORD = wordPattern(`
  *kreis *bezirk *gemeinde *amt region district distrito arrondissement departement
`);
/** Their genitive is what they are friends of, and no superior. */
export const FRIENDS = wordPattern(`
  *freunde *freundeskreis *forderer *forderverein *forderkreis ehemalige[nr]? absolventen alumni mitglieder mitarbeiter
  friends supporters amis anciens amici amigos vrienden przyjaciol pratel druzej
`);
/** Their genitive may be either: „Institut für Geschichte der Universität Wien“. */
export const STUDIES = wordPattern(`
  *geschichte zukunft *reform *angelegenheiten history future affairs histoire avenir reforme storia historia futuro
  r[ei]forma geschiedenis toekomst historii dziejow dejin istorii
`);
/** Before a noun, these make the genitive after it its object: „zur Förderung der“. */
const AIMING_WORDS: readonly string[] = [
  'zu[mr]|fur (?:die|den|das)',
  '(?:for|on) the',
  '(?:pour|sur) l[ae]?',
  'per (?:l|la|il)',
  'para (?:el|la|o|a)',
  'tot',
];
export const AIM = new RegExp(`(?:^| )(?:${AIMING_WORDS.join('|')})(?: \\S+ (?:und|and|et))? \\S+$`);
