import type { ReactElement } from 'react';

interface Props<Value extends string> {
  readonly label: string;
  /** Each value with its caption. */
  readonly choices: Readonly<Partial<Record<Value, string>>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A row of buttons of which one is pressed. */
export function Choices<Value extends string>({
  label,
  choices,
  value,
  onChange,
}: Props<Value>): ReactElement {
  return (
    <div className="choices" role="group" aria-label={label}>
      {(Object.keys(choices) as Value[]).map((each) => (
        <button key={each} aria-pressed={each === value} onClick={() => onChange(each)}>
          {choices[each]}
        </button>
      ))}
    </div>
  );
}
