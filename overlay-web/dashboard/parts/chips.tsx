import type { Choices, FieldProps } from './fields.tsx';

/** A row of buttons, of which one is chosen. */
export function Chips<Value extends string | number>(
  props: FieldProps<Value> & { choices: Choices<Value> },
) {
  return (
    <div class="chips" role="group" aria-label={props.label}>
      {props.choices.map(([choice, label]) => (
        <button
          key={choice}
          type="button"
          aria-pressed={choice === props.value}
          onClick={() => props.onChange(choice)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

/** A row of buttons, of which any number are chosen. */
export function ManyChips(props: FieldProps<string[]> & { choices: Choices }) {
  const { label, help, disabled, value, choices, onChange } = props;
  const flip = (choice: string): void =>
    onChange(value.includes(choice) ? value.filter((id) => id !== choice) : [...value, choice]);
  return (
    <fieldset class="field wide" disabled={disabled}>
      <legend>{label}</legend>
      <div class="chips">
        {choices.map(([choice, name]) => (
          <button
            key={choice}
            type="button"
            aria-pressed={value.includes(choice)}
            onClick={() => flip(choice)}
          >
            {name}
          </button>
        ))}
      </div>
      <small>{help}</small>
    </fieldset>
  );
}
