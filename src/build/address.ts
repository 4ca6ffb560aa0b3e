export interface SiteAddress {
  /** The origin in canonical addresses and the sitemap. */
  site: string;
  /** The path that the site lives under, with both slashes. */
  base: string;
}

const LOCAL_ORIGIN = 'http://localhost:4321';

/** Where the site will be served, from `SITE_URL` and `BASE_PATH`. A path in `SITE_URL` does for `BASE_PATH`. */
export function readAddress(env: Readonly<Record<string, string | undefined>>): SiteAddress {
  const url = URL.parse(env.SITE_URL || LOCAL_ORIGIN);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new Error(`SITE_URL must be a full address such as https://example.org, not "${env.SITE_URL}".`);
  }
  const base = `/${env.BASE_PATH || url.pathname}/`.replace(/\/+/g, '/');
  if (!/^[\w./~-]+$/.test(base) || /\/\.+\//.test(base)) {
    throw new Error(`BASE_PATH must be a plain path such as /gnd/, not "${base}".`);
  }
  return { site: url.origin, base };
}
