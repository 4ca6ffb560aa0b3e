import { type Finding, ruleById } from '../../rules-core/entries/checking.ts';
import { fieldAnchor, formatsHref, guidelineHref, todayHref } from '../site/addresses.ts';

/** Where the sentence stands that a finding's rule rests on. A finding of the look-up has no rule page, and none. */
export function sourceLink({ rule, anchor, pica3Tag }: Finding): { href: string; label: string } | undefined {
  const source = ruleById(rule)?.source;
  if (!source) return undefined;
  if (source === 'format') return { href: formatsHref(pica3Tag && fieldAnchor(pica3Tag)), label: 'Zum Format' };
  if ('today' in source) return { href: todayHref(source.today, anchor ?? source.anchor), label: 'Zur heutigen Regel' };
  return { href: guidelineHref(source.guideline, anchor ?? source.anchor), label: 'Zum Satz der Richtlinie' };
}
