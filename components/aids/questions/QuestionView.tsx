import type { ComponentChildren, JSX } from 'preact';
import type { FormValues } from '../use-form.ts';
import { type ChoiceInput, changeOf, type Question, type TextInput } from './question.ts';

interface Props {
  question: Question;
  values: FormValues;
  onChange(change: FormValues): void;
  /** Makes the question a heading of the page. */
  isHeading?: boolean;
  /** Further controls beneath a text field. */
  beneath?(input: TextInput): ComponentChildren;
}

type InputProps<Input> = Pick<Props, 'question' | 'values' | 'onChange'> & { input: Input };

function Replies({ input, values, onChange }: InputProps<ChoiceInput>): JSX.Element {
  return (
    <div class="replies">
      {input.replies.map(([value, label]) => (
        <label key={value}>
          <input
            type="radio"
            name={input.name}
            value={value}
            checked={value === values[input.name]}
            onInput={() => onChange(changeOf(input, value))}
          />{' '}
          {label}
        </label>
      ))}
    </div>
  );
}

function Text({ question, input, values, onChange }: InputProps<TextInput>): JSX.Element {
  const { name, label, hint, proposal, suggestions, isShort } = input;
  return (
    <div>
      <label class={isShort ? 'field short' : 'field'}>
        {label}
        <input
          name={name}
          value={values[name] ?? proposal ?? ''}
          aria-label={label ? undefined : question.title}
          aria-describedby={hint ? `hinweis-${name}` : undefined}
          list={suggestions && `werte-${name}`}
          spellcheck={false}
          onInput={(event) => onChange(changeOf(input, event.currentTarget.value))}
        />
      </label>
      {hint && <small id={`hinweis-${name}`}>{hint}</small>}
      {suggestions && (
        <datalist id={`werte-${name}`}>
          {suggestions.map(({ code, label: meaning }) => (
            <option key={code} value={code} label={`${meaning} (${code})`} />
          ))}
        </datalist>
      )}
    </div>
  );
}

export function QuestionView({ isHeading, beneath, ...common }: Props): JSX.Element {
  const { id, title, why, rule, inputs } = common.question;
  return (
    <fieldset class="question" data-question={id}>
      <legend>{isHeading ? <h2>{title}</h2> : title}</legend>
      <p class="muted">
        {why} <a href={rule.href}>Zur Regel</a>
      </p>
      {inputs.map((input) =>
        'replies' in input ? (
          <Replies key={input.name} input={input} {...common} />
        ) : (
          <div key={input.name}>
            <Text input={input} {...common} />
            {beneath?.(input)}
          </div>
        ),
      )}
    </fieldset>
  );
}
