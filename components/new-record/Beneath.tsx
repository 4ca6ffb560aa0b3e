import type { JSX } from 'preact';
import type { RecordType } from '../../rules-core/entries/lookup.ts';
import { changeOf, type TextInput } from '../aids/questions/question.ts';
import type { FormValues } from '../aids/use-form.ts';
import { NameSearch } from '../lookup/NameSearch.tsx';
import { numberHref } from '../lookup/number-link.ts';
import { Icon } from '../site/Icon.tsx';
import { chosenHit, hitOf } from './links.ts';

interface Props {
  input: TextInput;
  values: FormValues;
  onChange(change: FormValues): void;
}

/** The types of record that an input may link to, by its name without a number. */
const LINKED: Readonly<Record<string, readonly RecordType[]>> = {
  superior: ['b', 'g'],
  seat: ['g'],
  predecessor: ['b'],
  successor: ['b'],
};

const TODAY = new Intl.DateTimeFormat('de', { day: '2-digit', month: '2-digit', year: 'numeric' });

function Link({ input, values, onChange, types }: Props & { types: readonly RecordType[] }): JSX.Element {
  const hit = hitOf(values, input.name);
  return (
    <>
      <div role="status">
        {hit && (
          <p class="linked">
            <Icon name="check" /> Verknüpft mit GND {hit.gnd}
          </p>
        )}
      </div>
      {!hit && values[input.name]?.trim() && (
        <NameSearch
          name={values[input.name] ?? ''}
          types={types}
          choice="Verknüpfen"
          onChoose={(found) => {
            const kind = input.name === 'superior' && found.type === 'g' ? { superiorKind: 'territory' } : {};
            // The hit's button is about to vanish, and the focus must not go with it.
            document.getElementsByName(input.name)[0]?.focus();
            onChange({ ...changeOf(input, found.name), ...chosenHit(input.name, found), ...kind });
          }}
        />
      )}
    </>
  );
}

/** What stands beneath a text field: the search in the GND, or a short cut. */
export function Beneath(props: Props): JSX.Element | null {
  const { input, values, onChange } = props;
  const stem = input.name.replace(/\d+$/, '');
  const types = LINKED[stem];
  if (stem === 'name')
    return (
      <div class="duplicate-check">
        <p>Prüfen Sie zuerst, ob sie schon in der GND steht.</p>
        <NameSearch
          name={values.name ?? ''}
          types={['b']}
          choice="Das ist sie"
          onChoose={({ gnd }) => location.assign(numberHref(gnd))}
        />
      </div>
    );
  if (stem === 'sourceDate')
    return (
      <button type="button" class="button small" onClick={() => onChange({ sourceDate: TODAY.format() })}>
        Heute
      </button>
    );
  return types ? <Link {...props} types={types} /> : null;
}
