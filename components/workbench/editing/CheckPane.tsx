import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Finding, RecordResult } from '../../../rules-core/entries/checking.ts';
import { linksIn } from '../../../rules-core/entries/lookup.ts';
import { applyEdits, counted, type Notation, RECORDS } from '../../../rules-core/entries/records.ts';
import { AfterPause } from '../../editor/AfterPause.tsx';
import { useAfterPause } from '../../editor/pause.ts';
import type { EditorHandle } from '../../editor/RecordEditor.tsx';
import { FindingList } from '../../findings/FindingList.tsx';
import { ExcerptNote, OpenQuestions } from '../../findings/Unfinished.tsx';
import { Verdict } from '../../findings/Verdict.tsx';
import { FindTarget, linkAt } from '../../lookup/FindTarget.tsx';
import { LinkCheck } from '../../lookup/LinkCheck.tsx';
import type { LinkLookup } from '../../lookup/link-findings.ts';
import { SERVICE_URL } from '../../lookup/service.ts';
import { Losses } from '../Losses.tsx';
import type { Sheet } from '../sheets/sheets.ts';
import { CopyReview } from './CopyReview.tsx';
import { ExplainDrawer } from './ExplainDrawer.tsx';
import { NameChanger } from './name-change/NameChanger.tsx';
import { SafeFixes } from './SafeFixes.tsx';

interface Props {
  sheet: Sheet;
  records: readonly RecordResult[];
  /** The notation that the text was written in. */
  written: Notation;
  lookup: LinkLookup;
  check(text: string, notation: Notation): readonly RecordResult[];
  /** Takes a text that was worked out from the present one. */
  onFix(text: string): void;
  /** The same, where the reader is to go on typing in it. */
  onComplete(text: string): void;
  onReveal: EditorHandle['reveal'];
  /** Stands at the pane's foot. */
  children: ComponentChildren;
}

/** What the check says of a sheet: the verdict, what there is to do, and then the ways to learn more. */
export function CheckPane(props: Props): JSX.Element {
  const { sheet, records, written, lookup, check, onFix, onComplete, onReveal, children } = props;
  const { profile, content } = sheet;
  const { view } = content;
  const { text, notation, losses } = view;
  const findings = useMemo(() => records.flatMap((record) => record.findings), [records]);
  const settled = useAfterPause(view);
  const links = useMemo(() => (SERVICE_URL ? linksIn(settled.text, settled.notation) : []), [settled]);
  const pane = useRef<HTMLDivElement>(null);
  const judged = { text, notation, profile, records };

  /** For a control that its own click removes. */
  function mend(mended: string): void {
    pane.current?.focus({ preventScroll: true });
    onFix(mended);
  }

  function rename(changed: string, at: number): void {
    onFix(changed);
    requestAnimationFrame(() => void onReveal({ from: at, to: at }, { focus: false }));
  }

  function searchFor(finding: Finding): JSX.Element | undefined {
    const link = linkAt(finding, links);
    return link && <FindTarget link={link} text={text} notation={notation} onMend={mend} />;
  }

  return (
    <>
      <div class="pane-bar">
        <Verdict records={records} wantsWhole />
        <CopyReview sheet={sheet} records={records} check={check} />
      </div>
      <div class="pane-scroll" ref={pane} tabIndex={-1}>
        <div class="pane-text">
          <NameChanger key={sheet.id} sheet={sheet} onChange={rename}>
            <p class="record-name">{records.length > 1 ? counted(records.length, RECORDS) : records[0]?.name}</p>
          </NameChanger>
          <SafeFixes view={view} profile={profile} findings={findings} onApply={mend} />
          <FindingList
            records={records}
            onFix={({ edits }) => onFix(applyEdits(text, edits))}
            onReveal={onReveal}
            remedies={searchFor}
          />
          <AfterPause>
            <ExcerptNote {...judged} onAdd={(edits) => onComplete(applyEdits(text, edits))} />
            <OpenQuestions {...judged} />
            {losses.length > 0 && (
              <Losses intro={`${notation.label} zeigt nicht alles`} losses={losses} folded>
                Das Original in {written.label} bleibt erhalten.
              </Losses>
            )}
            <LinkCheck {...{ text, notation, links, lookup, findings }} onMend={mend} />
          </AfterPause>
        </div>
        <ExplainDrawer text={text} notation={notation} />
        {children}
      </div>
    </>
  );
}
