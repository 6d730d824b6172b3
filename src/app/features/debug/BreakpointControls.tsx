import { useCallback, type ReactElement, type ReactNode } from 'react';
import { counted } from '../../../engine/common/words.ts';
import type { Action } from '../../../engine/session/actions.ts';
import { NO_BREAKPOINTS, setApp, toggleBreakpoint, useApp } from '../../state/store.ts';
import { propsOf } from '../../ui/CommandButton.tsx';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { Popup } from '../../ui/Popup.tsx';
import { useReply } from '../../ui/use-reply.ts';
import { hasAny, inWorker, NEXT_STOP, PREVIOUS_STOP } from './breakpoints.ts';

const KINDS: readonly (readonly [Action, string])[] = [
  ['match', 'a match'],
  ['wasted path', 'a wasted path'],
  ['path', 'a useful path'],
  ['stored', 'an element going into storage'],
  ['pushed', 'a push'],
  ['popped', 'a pop'],
  ['skipped', 'a skip'],
];

export function BreakpointControls(): ReactElement {
  const breakpoints = useApp((state) => state.breakpoints);
  return (
    <div className="moves">
      {hasAny(breakpoints) && <IconButton icon="toPrevious" {...propsOf(PREVIOUS_STOP)} />}
      <Popup
        label="Breakpoints"
        face={<Icon name="stop" className={hasAny(breakpoints) ? 'set' : undefined} />}
      >
        <fieldset>
          <legend>Stop at</legend>
          {KINDS.map(([kind, label]) => (
            <label key={kind}>
              <input
                type="checkbox"
                checked={breakpoints.kinds.includes(kind)}
                onChange={() => toggleBreakpoint('kinds', kind)}
              />
              {label}
            </label>
          ))}
        </fieldset>
        <p className="muted">Or click a line number, or an element.</p>
        <button disabled={!hasAny(breakpoints)} onClick={() => setApp({ breakpoints: NO_BREAKPOINTS })}>
          Clear all breakpoints
        </button>
      </Popup>
      {hasAny(breakpoints) && <IconButton icon="toNext" {...propsOf(NEXT_STOP)} />}
    </div>
  );
}

function Marks({ length }: { length: number }): ReactNode {
  const breakpoints = useApp((state) => state.breakpoints);
  const outline = useApp((state) => state.shown?.outline);
  const question = useCallback(() => outline && inWorker.stops(breakpoints), [breakpoints, outline]);
  const { count = 0, marks = [] } = useReply(question, inWorker.stops) ?? {};
  return (
    <div className="marks stops" role="img" aria-label={`Breakpoints stop at ${counted(count, 'step')}`}>
      {marks.map((step) => (
        <i key={step} style={{ left: `${Math.min(100, (100 * step) / length)}%` }} />
      ))}
    </div>
  );
}

/** The steps that stop, on the timeline. */
export function BreakpointMarks({ length }: { length: number }): ReactNode {
  return useApp((state) => hasAny(state.breakpoints)) && <Marks length={length} />;
}
