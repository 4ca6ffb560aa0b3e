import SplitAid from '../aids/SplitAid.astro';
import SubordinationAid from '../aids/SubordinationAid.astro';
import TopOrganAid from '../aids/TopOrganAid.astro';
import Example from '../examples/Example.astro';
import Advice from '../today/Advice.astro';
import Counts from '../today/Counts.astro';
import Fact from '../today/Fact.astro';
import International from '../today/International.astro';
import Code from './Code.astro';
import Comparison from './Comparison.astro';
import Footnote from './Footnote.astro';
import FootnoteRef from './FootnoteRef.astro';
import GndNumber from './GndNumber.astro';
import Heading from './Heading.astro';
import InlineCode from './InlineCode.astro';
import Link from './Link.astro';
import Norm from './Norm.astro';
import OrganTerms from './OrganTerms.astro';
import Ours from './Ours.astro';
import Ref from './Ref.astro';
import Remark from './Remark.astro';
import Term from './Term.astro';
import UsageNote from './UsageNote.astro';

const live = { Comparison, Example, SplitAid, SubordinationAid, TopOrganAid };

/** What an MDX file may use without importing it. */
export const proseComponents = {
  a: Link,
  code: InlineCode,
  h2: Heading,
  h3: Heading,
  h4: Heading,
  Advice,
  Code,
  Counts,
  Fact,
  Footnote,
  FootnoteRef,
  GndNumber,
  International,
  Norm,
  OrganTerms,
  Ours,
  Ref,
  Remark,
  Term,
  UsageNote,
  ...live,
};

/** The same without examples and aids, for quoting the text of a page. */
export const textComponents = {
  ...proseComponents,
  ...Object.fromEntries(Object.keys(live).map((name) => [name, (): string => ''])),
};
