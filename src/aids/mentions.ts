import { AID_NAMES, AID_PAGES, NEW_RECORD_PAGE } from '../../components/aids/catalog.ts';
import { aidHref, newRecordHref } from '../../components/site/addresses.ts';
import type { Mention } from '../register/entry.ts';
import { term } from '../register/headwords.ts';
import { BACKGROUNDS } from './background.ts';

export function aidMentions(): Mention[] {
  const pages = [
    ...AID_NAMES.map((name) => ({ url: aidHref(name), ...AID_PAGES[name], ...BACKGROUNDS[name] })),
    { url: newRecordHref(), ...NEW_RECORD_PAGE, terms: ['neuer Datensatz'] },
  ];
  return pages.flatMap(({ url, title, terms }) => {
    const place = { url, work: 'Entscheidungshilfe', label: title };
    return [...terms, 'Entscheidungshilfe'].map((label) => ({ headword: term(label), place }));
  });
}
