// A link to a work may name the work's creator before its title. The neutral record has the title alone.
import { EXTRA_CODE, type Field, type Subfield } from '../../../record/model.ts';

/** What says something of the link itself, wherever it stands. */
const OF_THE_LINK = /^[\d!vXYZC]$/;

/** Sets aside what stands before the title, so that a conversion reports it. */
export function setCreatorAside({ subfields }: Field, title: Subfield | undefined): void {
  if (!title) return;
  for (const subfield of subfields.slice(0, subfields.indexOf(title))) {
    const isPrefixedQualifier = subfield.writtenCode === '9' && subfield.code === 'g';
    if (isPrefixedQualifier || !OF_THE_LINK.test(subfield.writtenCode)) subfield.code = EXTRA_CODE;
  }
  title.code = 'a';
}
