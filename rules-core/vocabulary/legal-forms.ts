// The legal forms of Europe and North America. Full stops, blanks and accents do not matter when they are looked up.

const forms = (...byCountry: string[]): string[] => byCountry.flatMap((list) => list.split(/,\s*/));

/** They stand before a name as often as after it. */
const EAST_SLAVIC = `OAO, PAO, ZAO, OOO, AO, FGUP, GUP, TOV, PAT, PrAT, JSC, OJSC, PJSC, CJSC, akcionernoe obščestvo,
  otkrytoe akcionernoe obščestvo, zakrytoe akcionernoe obščestvo, publičnoe akcionernoe obščestvo,
  obščestvo s ograničennoj otvetstvennostʹju`;

/** Forms that follow a name. One that several countries have stands once. */
export const LEGAL_FORMS: readonly string[] = forms(
  // Germany, Austria, Switzerland
  `AG, gAG, GmbH, gGmbH, eGmbH, eGmuH, GesmbH, mbH, mbB, KG, KGaA, OHG, OG, OEG, KEG, GbR, GesbR, PartG, PartGmbB,
  UG, gUG, UG haftungsbeschränkt, eV, eG, eGen, GenmbH, reg GenmbH, VEB, eK, eKfm, eKfr, eU, VVaG, aG, AöR, KdöR,
  KöR, & Co, u. Co, und Co, & Cie, & Comp, Aktiengesellschaft, Actiengesellschaft, eingetragener Verein,
  eingetragene Genossenschaft, mit beschränkter Haftung, Gesellschaft mit beschränkter Haftung,
  gemeinnützige Gesellschaft mit beschränkter Haftung, gemeinnützige GmbH, Gesellschaft mbH, Kommanditgesellschaft,
  Kommanditgesellschaft auf Aktien, offene Handelsgesellschaft, Gesellschaft bürgerlichen Rechts,
  Versicherungsverein auf Gegenseitigkeit, Anstalt des öffentlichen Rechts, Anstalt öffentlichen Rechts,
  Körperschaft des öffentlichen Rechts, Körperschaft öffentlichen Rechts, Stiftung des öffentlichen Rechts,
  Stiftung öffentlichen Rechts, Stiftung des bürgerlichen Rechts, Stiftung bürgerlichen Rechts, Volkseigener Betrieb,
  in Liquidation`,
  // European Union
  'SE, SCE, EWIV, EEIG, GEIE, Societas Europaea',
  // Britain, Ireland, North America
  `Ltd, plc, LLP, LP, LLC, LLLP, PLLC, CIC, CLG, DAC, ULC, Inc, Corp, Co, and Co, Ltée, Teo, Incorporated,
  public limited company, limited liability company, limited liability partnership, limited partnership, SAB, SAPI,
  de CV, S de RL`,
  // France, Belgium, Luxembourg, the Netherlands
  `SA, SARL, Sàrl, SAS, SASU, EURL, SNC, SCA, SCS, SCOP, GIE, SPRL, SCRL, ASBL, AISBL, et Cie, société anonyme,
  société à responsabilité limitée, société en commandite, société en nom collectif, société coopérative,
  société par actions simplifiée, association sans but lucratif, NV, BV, BVBA, CVBA, VOF, VZW, naamloze vennootschap,
  naamlooze vennootschap, besloten vennootschap`,
  // Italy, Spain, Portugal, Romania, Greece
  `SpA, Srl, Srls, Sapa, Scarl, Sagl, Onlus, Soc Coop, società per azioni, società a responsabilità limitata,
  società anonima, società in accomandita semplice, società in nome collettivo, società cooperativa, SL, SLU, SLL,
  SAU, S Coop, y Cía, sociedad anónima, sociedad limitada, sociedad cooperativa,
  sociedad de responsabilidad limitada, Lda, Ltda, CRL, SGPS, sociedade anónima, sociedade por quotas,
  societate pe acțiuni, societate cu răspundere limitată, AE, EPE, IKE`,
  // The Nordic and Baltic countries
  `AB, HB, KB, publ, Aktiebolag, A/S, ASA, ApS, AmbA, Aktiebolaget, Aktieselskab, Aktieselskabet, Anpartsselskab,
  Aksjeselskap, Oy, Oy Ab, Oyj, Abp, ry, Osakeyhtiö, hf, ehf, ohf, OÜ, MTÜ, SIA, UAB, VšĮ`,
  // Poland, Czechia, Slovakia, Hungary
  `Sp z oo, Spółka z oo, Sp j, Sp k, SKA, spółka akcyjna, spółka z ograniczoną odpowiedzialnością, spółka jawna,
  spółka komandytowa, sro, spol s ro, vos, ops, vvi, akciová společnost, akciová spoločnosť,
  společnost s ručením omezeným, Kft, Rt, Zrt, Nyrt, Bt, Kkt, Kht, Részvénytársaság,
  Nyilvánosan Működő Részvénytársaság, Zártkörűen Működő Részvénytársaság, Korlátolt Felelősségű Társaság`,
  // South-eastern and eastern Europe, Turkey
  `doo, dioničko društvo, delniška družba, akcionarsko društvo, društvo s ograničenom odgovornošću, OOD, EOOD, EAD,
  ShA, ShpK, Ltd Şti, Anonim Şirketi, Limited Şirketi, VAT`,
  EAST_SLAVIC,
);

/** Without their full stops, these are sports clubs, words and the like. */
export const DOTTED_LEGAL_FORMS: readonly string[] = forms('SC, AC, CV, PC, NA, UA, AD, dd, ks, zs, sp, np, os');

/** Ordinary words, which are a legal form only at the end of a name. */
export const CLOSING_LEGAL_FORMS: readonly string[] = forms(
  'Company, and Company, & Company, Corporation, Limited, Limitée, Limitada, Genossenschaft, Cooperative',
);

/** Forms that may open a name. „AG“ is none: there it is an Arbeitsgemeinschaft. */
export const OPENING_LEGAL_FORMS: readonly string[] = forms(
  `VEB, Volkseigener Betrieb, NV, BV, SA, SARL, ASBL, VZW,
  AB, Aktiebolaget, Aktieselskabet, Oy, OÜ, MTÜ, SIA, UAB, VšĮ`,
  EAST_SLAVIC,
);
