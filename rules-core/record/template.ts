import { TAG } from '../format/fields.ts';

/** The words of the template that are there to be typed over, by the tag of their field. */
export const TEMPLATE_WORDS: Readonly<Record<string, string>> = {
  [TAG.preferredName]: 'Name der Körperschaft',
  [TAG.variant]: 'Abweichender Name',
  [TAG.relatedPlace]: 'Ort',
  [TAG.source]: 'Quelle',
};

/** In PICA3. The level and the subset are the institution's, and no level is preset. */
export const template = (level = '', subset = 'f'): string => `${TAG.type} Tb${level}
${TAG.entity} kiz
${TAG.subset} ${subset}
${TAG.rules} $erda
${TAG.country} XA-DE
${TAG.preferredName} ${TEMPLATE_WORDS[TAG.preferredName]}
${TAG.variant} ${TEMPLATE_WORDS[TAG.variant]}
${TAG.relatedPlace} !...!${TEMPLATE_WORDS[TAG.relatedPlace]}$4orta
${TAG.source} ${TEMPLATE_WORDS[TAG.source]}`;
