import type { ReactElement } from 'react';

interface Props {
  readonly label: string;
  readonly isQuiet?: boolean;
  readonly onPick: (file: File) => void;
  readonly children: string;
}

export function FileButton({ label, isQuiet = false, onPick, children }: Props): ReactElement {
  return (
    <label className={isQuiet ? 'button quiet' : 'button'}>
      {children}
      <input
        className="unseen"
        type="file"
        aria-label={label}
        onChange={({ target }) => {
          if (target.files?.[0]) onPick(target.files[0]);
          // The same file may be picked again, after it has been mended.
          target.value = '';
        }}
      />
    </label>
  );
}
