const DNB = 'https://services.dnb.de/sru/authorities';

export interface LookupService {
  /** Empty where the site has no look-up. */
  url: string;
  /** Completes „Bei … suchen“, so that each control names whom it asks. */
  name: string;
}

/** The SRU service that the site asks: the DNB's, or the one in `GND_SRU_URL`. */
export function readLookupService(env: Readonly<Record<string, string | undefined>>): LookupService {
  const setting = (env.GND_SRU_URL ?? DNB).trim();
  if (setting === '') return { url: '', name: '' };
  const url = URL.parse(setting);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || !/^[\w.:[\]-]+$/.test(url.host))
    throw new Error(`GND_SRU_URL must be empty or a full address without a login, such as ${DNB}, not "${setting}".`);
  return { url: url.href, name: url.host === new URL(DNB).host ? 'der DNB' : `${url.hostname} (statt der DNB)` };
}

/** What a bundler replaces in `components/lookup/service.ts`. */
export function lookupDefinitions({ url, name }: LookupService): Record<string, string> {
  return { 'import.meta.env.LOOKUP_URL': JSON.stringify(url), 'import.meta.env.LOOKUP_NAME': JSON.stringify(name) };
}
