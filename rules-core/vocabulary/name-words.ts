// The small words by which the rules read a name.

export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Articles, prepositions and conjunctions, by language. */
export const FUNCTION_WORDS: Readonly<Record<string, ReadonlySet<string>>> = {
  de: wordSet(`
    der die das des dem den ein eine einer eines und oder sowie für fuer von vom zu zum zur in im an am auf aus bei
    beim mit nach über ueber um unter vor durch zwischen gegen ohne
  `),
  en: wordSet('the a an and or of for in on at to by from with upon into about against without'),
  fr: wordSet('le la les l un une des du de d et ou pour à a au aux en dans sur sous par avec contre sans près auprès'),
  it: wordSet(`
    il lo la le i gli l di d del dell della dello delle dei degli da e ed per in a al all alla allo alle ai nel nell
    nella con su sul sull sulla presso tra fra contro senza
  `),
  es: wordSet('el la los las lo de del y e para por en a al con sobre contra sin'),
  pt: wordSet('o os a as de da do das dos e para em no na nos nas ao à com por pela pelo sobre contra sem'),
  nl: wordSet('de het een van voor en in te ter tot op aan der bij met tegen zonder'),
  pl: wordSet('i oraz w we z ze do dla na o od po przy nad przeciw bez'),
  cs: wordSet('a i v ve z ze s se k do pro pre na o od po při pri nad proti bez'),
  ru: wordSet('i v vo s so k iz dlja dlia na o ob po pri protiv bez'),
};

export const ANY_FUNCTION_WORD: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ Object.values(FUNCTION_WORDS).flatMap((list) => [...list]),
);

export const ARTICLES = wordSet('der die das the le la les l il lo gli el los las o os a as de het');

export const CONJUNCTIONS = wordSet('und oder sowie u and or et ou e ed y en i oraz & +');

/** What says „of“ or „of the“. */
export const GENITIVE_WORDS = wordSet(
  'der des of de du d di del dell della dello delle dei degli da do das dos van von vom',
);

/** Prepositions that can turn a name's sense around. */
export const OPPOSING_WORDS = wordSet(`
  gegen ohne against without contre sans contro senza contra sin sem tegen zonder przeciw proti protiv bez
`);

/** Qualifiers that only say what kind of thing a name stands for. */
export const GENERIC_QUALIFIERS = wordSet('Körperschaft Firma Musikgruppe Projekt Künstlervereinigung');

/** Abbreviations that are known to be significant words: states and unions of states. */
export const PLACE_ABBREVIATIONS = wordSet('nrw rlp brd ddr gdr usa uk eu ewg sssr udssr ussr urss rsfsr cssr prl');
