import type { JSX } from 'preact';
import { useCaseAddress } from '../course/use-case-address.ts';
import { useNotation } from '../fixed-record/use-notation.ts';
import { encodeLink } from '../share/link.ts';
import { AddToCourse } from '../site/AddToCourse.tsx';
import { aidHref } from '../site/addresses.ts';
import { copyText, showStatus } from '../site/clipboard.ts';
import { Icon } from '../site/Icon.tsx';
import './aid.css';
import { AIDS } from './aids.ts';
import { CASE_LINK } from './case-link.ts';
import type { AidName } from './catalog.ts';
import { AidHost } from './host.ts';
import { type FormValues, useForm } from './use-form.ts';
import { useKeptCase } from './use-kept-case.ts';

export interface AidFormProps {
  name: AidName;
  /** Values that replace those that the aid starts with. */
  given?: FormValues | undefined;
  /** Hides the buttons that lead to the site. */
  contained?: boolean;
}

export function AidForm({ name, given, contained = false }: AidFormProps): JSX.Element {
  const { Questions, ...aid } = AIDS[name];
  const start = { ...aid.start, ...given };
  const [values, form, onChange] = useForm(start);
  const notation = useNotation(aid.notation);
  const hasCase = Object.entries(values).some(([control, value = '']) => value !== (aid.start[control] ?? ''));
  const step = useCaseAddress({ aid: name, values }, hasCase && !contained);
  useKeptCase(name, step);

  async function share(): Promise<void> {
    const link = await encodeLink(CASE_LINK, { aid: name, values });
    if (link.status === 'ok')
      await copyText('Link zum Fall', new URL(aidHref(name, link.fragment), location.href).href);
    else showStatus(link.message);
  }

  return (
    <form {...form}>
      <AidHost.Provider value={{ start, contained }}>
        <Questions values={values} notation={notation} onChange={onChange} />
      </AidHost.Provider>
      {!contained && (
        <div class="aid-share needs-js no-print">
          <button type="button" class="button small" onClick={share}>
            <Icon name="share" /> Diesen Fall als Link teilen
          </button>
          <AddToCourse address={step} label="Hilfe zum Kurs hinzufügen" />
        </div>
      )}
    </form>
  );
}
