import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

/** Each value with its label, in the order to offer them. */
export type Choices<Value extends string | number = string> = readonly (readonly [Value, string])[];

export interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  help?: ComponentChildren;
  disabled?: boolean;
}

interface Labelled {
  id: string;
  disabled?: boolean;
  'aria-describedby'?: string;
}

interface FrameProps extends Pick<FieldProps<never>, 'label' | 'help' | 'disabled'> {
  look?: 'toggle' | 'wide';
  control: (labelled: Labelled) => ComponentChildren;
}

function Frame({ label, help, disabled, look, control }: FrameProps) {
  const id = useId();
  const helpId = help ? `${id}-help` : undefined;
  return (
    <div class={`field ${look ?? ''}`}>
      <label for={id}>{label}</label>
      {control({ id, disabled, 'aria-describedby': helpId })}
      {help && <small id={helpId}>{help}</small>}
    </div>
  );
}

interface TextFieldProps extends FieldProps<string> {
  type?: 'text' | 'password' | 'search' | 'number' | 'color';
  placeholder?: string;
  required?: boolean;
  min?: number;
  max?: number;
  wide?: boolean;
}

export function TextField({ label, help, disabled, wide, onChange, ...input }: TextFieldProps) {
  return (
    <Frame
      {...{ label, help, disabled }}
      look={wide ? 'wide' : undefined}
      control={(labelled) => (
        <input
          {...labelled}
          {...input}
          autocomplete={input.type === 'password' ? 'new-password' : 'off'}
          spellcheck={false}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
      )}
    />
  );
}

export function Select<Value extends string | number>(
  props: FieldProps<Value> & { choices: Choices<Value> },
) {
  const { value, choices, onChange, ...frame } = props;
  return (
    <Frame
      {...frame}
      control={(labelled) => (
        <select
          {...labelled}
          value={value}
          onChange={({ currentTarget }) =>
            onChange(choices[currentTarget.selectedIndex]?.[0] ?? value)
          }
        >
          {choices.map(([choice, label]) => (
            <option key={choice} value={choice}>
              {label}
            </option>
          ))}
        </select>
      )}
    />
  );
}

export const Toggle = ({ value, onChange, ...frame }: FieldProps<boolean>) => (
  <Frame
    {...frame}
    look="toggle"
    control={(labelled) => (
      <input
        {...labelled}
        type="checkbox"
        checked={value}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
    )}
  />
);
