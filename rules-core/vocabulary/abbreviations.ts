// What tells an abbreviation from a whole word.
import { wordPattern } from './body-words.ts';
import { wordSet } from './name-words.ts';

/** Adjectives and nouns, then given names. Words of one or two letters need no entry. */
export const ABBREVIATIONS = wordSet(`
  abt akad allg amer anst assoc bad bayer bros chem comm corp dept deutsch dir dtsch ehem eidg eidgen europ evang fak
  freiw gem gen geol ges geschw gymn hess hist hochsch inc ing inst int intern internat israelit jun jur kais kaiserl
  kath kirchl komm ltd luth math mech med mus nat naturwiss niederosterr oberosterr osterr pad pharm phil phys preuss
  prof prot ref reg rhein rom sachs sen soc ste sta sto theol thur univ verb ver verl verw vet westf wiss wurtt wurttemb
  feat vorm
  alb alex ant aug chas christ edm eug ferd fried geo gust herm jac jak joh jos jul leop ludw matth nik
  rich rob rud theod thos
`);

/** No whole word ends so: „Herzogl.“, „Zoolog.“, „Friedr.“, „Wilh.“ */
export const CUT_WORD = /(?:[bdfgkpstz]l|olog|techn|graph|[bdfgnt]r|chr|[ln]h)$/;

export const FIRM_WORD = wordPattern('& sohne? sons? erben nachf(?:olger)? *verlag *handlung *druckerei *fabrik');

/** Titles, each with what it stands for. „Dr.“ is never „Dieter“. */
export const TITLES: ReadonlyMap<string, RegExp> = new Map([
  ['dr', /^do[ckt]t/],
  ['prof', /^profess/],
  ['mr', /^mister/],
  ['mrs', /^mistress/],
  ['jr', /^junior/],
  ['hl', /^heilig/],
  ['frhr', /^freiherr/],
]);
