import SplitAid from '../aids/SplitAid.astro';
import SubordinationAid from '../aids/SubordinationAid.astro';
import TopOrganAid from '../aids/TopOrganAid.astro';
import Example from '../examples/Example.astro';
import Code from './Code.astro';
import Comparison from './Comparison.astro';
import Footnote from './Footnote.astro';
import FootnoteRef from './FootnoteRef.astro';
import Heading from './Heading.astro';
import Link from './Link.astro';
import Norm from './Norm.astro';
import OrganTerms from './OrganTerms.astro';
import Ref from './Ref.astro';
import Remark from './Remark.astro';
import Term from './Term.astro';
import UsageNote from './UsageNote.astro';

/** What an MDX file may use without importing it. */
export const proseComponents = {
  a: Link,
  h2: Heading,
  h3: Heading,
  h4: Heading,
  Code,
  Comparison,
  Example,
  Footnote,
  FootnoteRef,
  Norm,
  OrganTerms,
  Ref,
  Remark,
  SplitAid,
  SubordinationAid,
  Term,
  TopOrganAid,
  UsageNote,
};
