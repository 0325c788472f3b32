import type { ComponentProps, ReactNode } from 'react';

interface NumberSelectProps extends Omit<ComponentProps<'select'>, 'onChange'> {
  readonly value: number;
  readonly choices: readonly number[];
  readonly text?: (choice: number) => string;
  readonly onChange: (choice: number) => void;
}

/** A value that is not among the choices is shown all the same. */
export function NumberSelect({ value, choices, text = String, onChange, ...rest }: NumberSelectProps): ReactNode {
  return (
    <select value={value} onChange={({ target }) => onChange(Number(target.value))} {...rest}>
      {[...new Set([...choices, value])].map((choice) => (
        <option key={choice} value={choice}>
          {text(choice)}
        </option>
      ))}
    </select>
  );
}
