// Words for kinds of bodies, in German, English, French, Italian, Spanish, Portuguese, Dutch, Polish, Czech and
// transliterated Russian.

/** Matches a whole word as `plainText` gives it. Each entry is a pattern; `*` is a compound's first part. */
export function wordPattern(list: string): RegExp {
  const entries = list.trim().split(/\s+/);
  const heads = entries.filter((entry) => entry.startsWith('*')).map((entry) => entry.slice(1));
  const whole = entries.filter((entry) => !entry.startsWith('*'));
  return new RegExp(`(?:(?:^|-)(?:${whole.join('|')})${heads.map((head) => `|${head}`).join('')})$`);
}

/** Units whose number may stand well before the word: „51st Engineer Combat Battalion“. */
export const MILITARY_UNIT = wordPattern(`
  *regiment *bataillon *brigade *division *korps *armee *geschwader *staffel *kompanie *batterie *flottille *flotte
  *schwadron
  battalion corps army squadron battery fleet flotilla wing platoon troop cavalry infantry artillery force
  escadron escadre escadrille
  reggimento battaglione brigata divisione armata stormo
  regimiento batallon brigada ejercito cuerpo escuadron tercio
  regimento batalhao divisao exercito
  *bataljon *divisie leger eskadron
  pulk batalion brygada dywizja dywizjon korpus armia eskadra
  pluk prapor divize armada letka
  polk batalon divizi[ijy]a armi[ijy]a flot
`);

/** Parts of a larger body, and offices of which there are many. */
export const UNIT = wordPattern(`
  *abteilung abt *sektion *bereich fb *referat *dezernat *kammer *senat *kommission *ausschuss *arbeitsgruppe
  *arbeitskreis *loschgruppe *werkgroep *fachgruppe *ortsgruppe *forschergruppe *forschungsgruppe *projektgruppe
  *planungsgruppe *lehrstuhl *fakultat *klinik *institut *seminar *bezirk *(?<!ges)amt *inspektion *direktion *revier
  *abschnitt *wache *gericht *kolleg sfb *schwerpunktprogramm *klasse *sachgebiet *[a-z]stelle *ortsverein *loschzug
  *wahlkreis *wehrkreis werk zug station region *zweigverein
  section department dept branch chapter local unit district circuit (?:sub)?committee (?:sub)?commission chamber panel
  faculty institute clinic precinct ward court post
  departement chambre comite faculte unite arrondissement circonscription equipe classe
  sezione dipartimento commissione comitato reparto facolta clinica circoscrizione distretto circolo ufficio
  seccion departamento comision sala juzgado facultad distrito unidad zona
  seccao secao comissao vara turma camara faculdade regiao
  *afdeling *sectie *commissie *kamer *faculteit
  wydzial oddzial sekcja katedra zaklad klinika komisja okreg instytut urzad
  oddeleni odbor sekce fakulta komise ustav obvod
  otdel otdelenie sek(?:c|ts)i[ijy]?a kafedra fakultet komissi[ijy]?a upravlenie filial
`);

/** Units named after their subject, which may have its own number or genitive: „Arbeitskreis Basel II“. */
export const UNIT_ON_A_SUBJECT = wordPattern(`
  *kommission *ausschuss *arbeitsgruppe *arbeitskreis *projektgruppe *planungsgruppe *werkgroep *commissie
  (?:sub)?committee (?:sub)?commission panel comite commissione comitato comision comissao komisja komise
  komissi[ijy]?a
`);

/** Words for units that are everyday words too, and so make brands: „Station 17“, „District 9“. */
export const EVERYDAY_UNIT = wordPattern('zug station region zona chapter unit district court post force wing');

/** Bodies that are commonly numbered, and as commonly named after a person. */
export const INSTITUTION = wordPattern(`
  *schule *gymnasium *lyzeum *kindergarten *tagesstatte *loge *universitat *lazarett *krankenhaus
  *school university college lodge church hospital
  ecole lycee universite hopital eglise
  scuola liceo istituto universita loggia
  escuela colegio instituto universidad logia iglesia
  escola liceu universidade igreja
  *lyceum universiteit
  szkola liceum gimnazjum technikum przedszkole szkol szpital
  skola gymnazium univerzita nemocnice
  shkola gimnazi[ijy]?a li(?:c|ts)e[ji] universitet bolni(?:c|ts)a poliklinika zavod sad
`);

/** Bodies that a town and a number name, even a Roman one: „Université Paris X“, „Landgericht München I“. */
export const NUMBERED_IN_A_TOWN = wordPattern('universite *gericht *anwaltschaft *finanzamt');

/** Units whose numbers run into the thousands, and so look like years. */
export const COUNTED_IN_THOUSANDS = wordPattern(`
  *forschungsbereich sfb *kolleg *programm *forschergruppe *forschungsgruppe local unit unite
`);

/** Other bodies. An ordinal before the word counts them; a bare number is part of a name: „Gruppe 47“. */
export const OTHER_BODY = wordPattern(`
  *verein *vereinigung *verband *bund *gesellschaft *gemeinschaft *genossenschaft *gruppe *kreis *club *klub *verlag
  *theater *orchester *chor *kantorei *kapelle *gemeinde *kirche *sparkasse *fabrik *versammlung *vorstand *rat
  *sekretariat *leitung *bibliothek *bucherei *archiv *museum *zentrum *buro *dienst *jugend *akademie *labor *partei
  *stiftung *anstalt *konferenz
  foundation society association company group congregation assembly council board office bureau service library
  archives? cent(?:er|re) laboratory secretariat
  conseil compagnie groupe groupement societe bibliotheque laboratoire
  consiglio compagnia gruppo biblioteca archivio centro consejo compania grupo archivo conselho arquivo companhia
  *vereniging *groep *raad *bibliotheek *archief *kerk biblioteka archiwum muzeum kompania rada knihovna sbor arhiv
  muzej sovet
`);

export function isBodyWord(plain: string): boolean {
  return [UNIT, INSTITUTION, OTHER_BODY, MILITARY_UNIT].some((pattern) => pattern.test(plain));
}
