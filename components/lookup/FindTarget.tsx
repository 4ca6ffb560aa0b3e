import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Finding } from '../../rules-core/entries/checking.ts';
import { type FoundRecord, type Link, linkEdits, searchWords } from '../../rules-core/entries/lookup.ts';
import { applyEdits, displayName, type Notation, quote } from '../../rules-core/entries/records.ts';
import { Dialog } from '../workbench/Dialog.tsx';
import { LookupButton } from './controls.tsx';
import { NameSearch } from './NameSearch.tsx';
import { SERVICE_NAME } from './service.ts';

export interface LinkedText {
  text: string;
  notation: Notation;
  /** Takes the text with a link written anew. The owner drops it if `text` is no longer the present one. */
  onMend(mended: string): void;
}

const NO_NUMBER = 'Die Antwort nennt nicht die Nummer, mit der Ihre Notation verknüpft. Der Text ist unverändert.';

function SearchDialog({
  link,
  text,
  notation,
  onMend,
  onClose,
}: LinkedText & { link: Link; onClose(): void }): JSX.Element {
  const [name, setName] = useState(displayName(link.field));
  const [isUnwritten, setUnwritten] = useState(false);

  function choose(found: FoundRecord): void {
    const edits = linkEdits(text, notation, link, found);
    setUnwritten(edits.length === 0);
    if (edits.length === 0) return;
    onClose();
    onMend(applyEdits(text, edits));
  }

  return (
    <Dialog title={`Feld ${link.field.writtenTag} verknüpfen`} confirm={false} onClose={onClose}>
      <label class="field">
        Name
        <input type="text" value={name} onInput={({ currentTarget }) => setName(currentTarget.value)} />
      </label>
      <NameSearch name={name} types={[link.type]} choice="Verknüpfen" onChoose={choose} wasAskedFor />
      {isUnwritten && (
        <p class="notice tone-warning" role="alert">
          {NO_NUMBER}
        </p>
      )}
    </Dialog>
  );
}

/** The link that a finding is about, if a search can mend it. */
export function linkAt({ rule, from }: Finding, links: readonly Link[]): Link | undefined {
  return rule.startsWith('link-') ? links.find(({ field }) => field.from <= from && from < field.to) : undefined;
}

/** Searches for the name in a relation, and writes the link to the hit that the reader chooses. */
export function FindTarget(props: LinkedText & { link: Link }): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  const name = displayName(props.link.field);
  if (searchWords(name).length === 0) return null;
  return (
    <>
      <LookupButton look="small" run={() => setOpen(true)}>
        {quote(name)} bei {SERVICE_NAME} suchen
      </LookupButton>
      {isOpen && <SearchDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
