import { useId, useRef, type ReactElement, type ReactNode } from 'react';

interface Props {
  readonly label: string;
  /** What the button shows, if not the label. */
  readonly face?: ReactNode;
  /** Whether a click on a button inside closes it, as in a menu. */
  readonly isMenu?: boolean;
  readonly children: ReactNode;
}

/** A button that opens a small sheet beside itself. */
export function Popup({ label, face = label, isMenu = false, children }: Props): ReactElement {
  const id = useId();
  const sheet = useRef<HTMLDivElement>(null);
  const place = (button: HTMLElement): void => {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    const [opensUp, opensLeft] = [top > innerHeight / 2, left > innerWidth / 2];
    const inset = [
      opensUp ? null : bottom + 4,
      opensLeft ? innerWidth - right : null,
      opensUp ? innerHeight - top + 4 : null,
      opensLeft ? null : left,
    ];
    sheet.current?.style.setProperty(
      'inset',
      inset.map((side) => (side === null ? 'auto' : `${side}px`)).join(' '),
    );
  };
  return (
    <>
      <button
        className="quiet"
        aria-label={label}
        title={label}
        popoverTarget={id}
        onClick={(event) => place(event.currentTarget)}
      >
        {face}
      </button>
      <div
        ref={sheet}
        id={id}
        popover="auto"
        onToggle={({ newState, currentTarget }) =>
          newState === 'open' && currentTarget.querySelector<HTMLElement>('[type=search]')?.focus()
        }
        role="group"
        aria-label={label}
        className={isMenu ? 'popup menu' : 'popup'}
        onClick={(event) =>
          isMenu && (event.target as Element).closest('button') && sheet.current?.hidePopover()
        }
      >
        {children}
      </div>
    </>
  );
}
