import { officialUrl } from '../../rules-core/entries/reference.ts';
import { SITE_NAME } from '../shell/site.ts';
import type { Guideline } from './collection.ts';
import { STANDINGS } from './standing.ts';

export function dateLabel({ data }: Guideline): string {
  return data.date?.toLocaleDateString('de-DE', { dateStyle: 'long', timeZone: 'UTC' }) ?? 'undatiert';
}

/** How a citation names a guideline. It says that the wording is ours, and whether the guideline still holds. */
export function citationSource(guideline: Guideline): string {
  const { title, designation, issuer, issuerRole, standing } = guideline.data;
  const details = [designation, `${issuerRole}: ${issuer}`, dateLabel(guideline), STANDINGS[standing].label];
  const where = standing === 'local' ? 'Auf' : 'Inoffizielle Wiedergabe auf';
  return `${title} (${details.filter(Boolean).join('; ')}). ${where} „${SITE_NAME}“`;
}

export function issuedLabel(guideline: Guideline): string {
  const { designation, issuer, issuerRole } = guideline.data;
  return [designation, `${issuerRole}: ${issuer}`, dateLabel(guideline)].filter(Boolean).join(' · ');
}

/** Where today's rule on its subject stands: on this site, without the base path, or else at the DNB. */
export function todayRule({ data: { today, official } }: Guideline): string | undefined {
  return today ?? (official?.[0] && officialUrl(official[0]));
}
