export type OrganLevel = 'national' | 'regional';

export interface ExecutiveTerms {
  level: OrganLevel;
  /** Terms that the annex lists in one line. */
  terms: readonly string[];
  /** `swiss-only`: an executive only in Switzerland. `swiss-caveat`: in a few Swiss places a parliament. */
  limit?: { term: string; kind: 'swiss-only' | 'swiss-caveat' };
}

/** The annex of EH-K-12: terms that point to an executive organ of a territory. */
export const EXECUTIVE_TERMS: readonly ExecutiveTerms[] = [
  { level: 'national', terms: ['Bundesrat'], limit: { term: 'Bundesrat', kind: 'swiss-only' } },
  { level: 'national', terms: ['Bundesregierung'] },
  { level: 'national', terms: ['Gobierno', 'Gouvernement', 'Government', 'Governo'] },
  { level: 'national', terms: ['Landesregierung', 'Landeskanzlei'] },
  { level: 'national', terms: ['Ministerrat', 'Sovet Ministrov'] },
  { level: 'national', terms: ['Regierung'] },
  { level: 'national', terms: ['Regierungspräsidium', 'Regierungsrat'] },
  { level: 'national', terms: ['Senat'] },
  { level: 'national', terms: ['Senatskanzlei'] },
  { level: 'national', terms: ['Staatskanzlei'] },
  { level: 'national', terms: ['Staatsrat', "Conseil d'Etat", 'Raad van State'] },
  { level: 'regional', terms: ['Bezirksamt'] },
  { level: 'regional', terms: ['Bezirksregierung'] },
  {
    level: 'regional',
    terms: ['City Council', 'Stadtrat', 'Gemeinderat'],
    limit: { term: 'Gemeinderat', kind: 'swiss-caveat' },
  },
  { level: 'regional', terms: ['Magistrat'] },
  { level: 'regional', terms: ['Oberpräsidium'] },
  { level: 'regional', terms: ['Provinzialrat', 'Conseil Provincial', 'County Council'] },
];

/** The organs that EH-K-12 names in its text and examples, beyond the annex. */
export const NAMED_ORGANS: readonly string[] = [
  'Vorstand',
  'Sekretariat',
  'Mitgliederversammlung',
  'Parlament',
  'Bischof',
  'Generalvikariat',
  'Synode',
  'Pressedienst',
  'Erzbischof',
];

// The lists below are ours: EH-K-12 names only the kinds.

const terms = (list: string): string[] => list.trim().split(/,\s*/);

export const PARLIAMENTS: readonly string[] = /* @__PURE__ */ terms(`
  Parlament, Bundestag, Reichstag, Landtag, Kreistag, Bezirkstag, Provinziallandtag, Volkskammer, Nationalrat,
  Ständerat, Bundesversammlung, Nationalversammlung, Abgeordnetenhaus, Abgeordnetenkammer, Bürgerschaft, Kantonsrat,
  Großer Rat, Stadtverordnetenversammlung, Bezirksverordnetenversammlung, Gemeindevertretung, Parliament,
  House of Commons, House of Lords, House of Representatives, National Assembly, Legislative Assembly, Oireachtas,
  Parlement, Assemblée nationale, Chambre des députés, Grand Conseil, Parlamento, Camera dei deputati, Senato,
  Cortes Generales, Congreso de los Diputados, Senado, Assembleia da República, Staten-Generaal, Tweede Kamer,
  Eerste Kamer, Sejm, Poslanecká sněmovna, Národní rada, Gosudarstvennaja Duma, Verchovna Rada, Országgyűlés, Riksdag,
  Riksdagen, Folketing, Folketinget, Storting, Stortinget, Eduskunta, Alþingi, Riigikogu, Saeima, Seimas, Sabor,
  Knesset
`);

/** Organs that decide for a body, as its Mitgliederversammlung does. */
export const ASSEMBLIES: readonly string[] = /* @__PURE__ */ terms(
  'Hauptversammlung, Generalversammlung, Vollversammlung, Delegiertenversammlung, Vertreterversammlung',
);

/** Boards that may lead a body, and the named organs in other languages. EH-K-12 lists none, so a person must judge. */
export const BOARDS: readonly string[] = /* @__PURE__ */ terms(`
  Präsidium, Aufsichtsrat, Verwaltungsrat, Geschäftsführung, Direktorium, Zentralkomitee, Exekutivkomitee,
  Executive Board, Executive Committee, Board of Directors, Board of Trustees, General Assembly, Secretariat, Synod,
  Conseil d'administration, Comité exécutif, Assemblée générale, Consiglio direttivo, Segreteria, Junta directiva,
  Bestuur, Zarząd
`);

/** First parts of a compound that say only whose organ it is: „Bundesvorstand“, „Landessynode“. */
export const ORGAN_SCOPES: readonly string[] = /* @__PURE__ */ terms(`
  Bundes, Reichs, Staats, Landes, Kantons, Provinzial, Regional, Bezirks, Kreis, Stadt, Gemeinde, Orts, Haupt, Gesamt,
  Zentral, General, Partei, Vereins, Verbands, Stiftungs, Konzern, Kirchen, Diözesan
`);

/** Councils and chambers that have committees as a parliament does, and whose names other bodies have too. */
export const COUNCILS: readonly string[] = /* @__PURE__ */ terms(
  'Rat, Stadtrat, Gemeinderat, Bundesrat, Senat, City Council, Congress, Senate, House',
);

export const MISSIONS: readonly string[] = /* @__PURE__ */ terms(`
  Botschaft, Gesandtschaft, Konsulat, Generalkonsulat, Honorarkonsulat, Embassy, High Commission, Consulate,
  Consulate General, Ambassade, Consulat, Consulat général, Ambasciata, Consolato, Consolato generale, Embajada,
  Embaixada, Consulado, Consulado General, Ambasada, Velvyslanectví, Posolʹstvo
`);
