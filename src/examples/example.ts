import type { ExampleData, Home } from '../../components/example/example.ts';
import type { Standing } from '../guidelines/standing.ts';

export interface ExampleHome extends Home {
  kind: 'guideline' | 'today' | 'rule';
  id: string;
  title: string;
}

export interface Example extends ExampleData {
  /** The content file, for messages to its editor. */
  file: string;
  home: ExampleHome;
  /** The standing of a historical or local guideline, and the address of today's rule for this case. */
  caution?: (Standing & { today: string | undefined }) | undefined;
  /** Absent on rule pages, whose examples are all ours. */
  origin?: 'source' | 'constructed';
  fictitious: boolean;
  vorlage?: string | undefined;
  note?: string | undefined;
  /** As declared: `rule:severity`. */
  findings: readonly string[];
}
