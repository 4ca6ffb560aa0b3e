export const SITE_NAME = 'GND-Regeln: Körperschaften';
