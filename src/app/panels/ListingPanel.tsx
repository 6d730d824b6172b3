import { Fragment, memo, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import type { LineView, ProcedureView } from '../../engine/scene/listing-view.ts';
import type { Scene } from '../../engine/scene/scene.ts';
import { listingRuns } from '../../figures/listing-words.ts';
import { notation } from '../../figures/text.ts';
import { setApp, toggleBreakpoint, toggled, useApp } from '../state/store.ts';
import { beforePaint } from '../ui/before-paint.ts';
import { Icon } from '../ui/Icon.tsx';
import { Panel } from '../ui/Panel.tsx';
import { Slot } from '../ui/Slot.tsx';
import { Words } from '../ui/Words.tsx';
import type { RunProps } from './figures.tsx';
import { Refusal } from './Refusal.tsx';

interface LineProps {
  readonly line: LineView;
  readonly state: 'current' | 'calling' | '';
}

const Line = memo(function Line({ line, state }: LineProps): ReactElement {
  const [isExplained, setExplained] = useState(false);
  const stops = useApp(({ breakpoints }) => breakpoints.lines.includes(line.id));
  return (
    <li className={`line ${state}`} aria-current={state === 'current' ? 'step' : undefined}>
      {line.hasSteps ? (
        <button
          className="number"
          aria-label={`Breakpoint on ${line.id.split('.')[0]}, line ${line.number}`}
          aria-pressed={stops}
          onClick={() => toggleBreakpoint('lines', line.id)}
        >
          {line.number}
        </button>
      ) : (
        <span className="number">{line.number}</span>
      )}
      <span className="code" style={{ paddingLeft: `${line.indent * 0.85 + 0.85}rem` }}>
        {listingRuns(line.text).map(({ words, isKeyword }, index) => (
          <span key={index} className={isKeyword ? 'keyword' : undefined}>
            <Words words={words} />
          </span>
        ))}
        {line.repair && (
          <button
            className="dagger"
            aria-label={`Repaired line ${line.number}: why?`}
            title="Repaired: why?"
            aria-expanded={isExplained}
            onClick={() => setExplained(!isExplained)}
          >
            †
          </button>
        )}
      </span>
      {isExplained && (
        <p className="repair">
          {line.repair} <Slot name="repairedLine" line={line.id} />
        </p>
      )}
    </li>
  );
});

function Procedure({
  procedure,
  scene,
  isMain,
}: {
  procedure: ProcedureView;
  scene: Scene;
  isMain: boolean;
}): ReactElement {
  const isFolded = useApp((state) => state.folded.includes(procedure.name)) && !isMain;
  const running = scene.frames.map((frame) => frame.line);
  const stateOf = ({ id }: LineView): LineProps['state'] =>
    id === running.at(-1) ? 'current' : running.includes(id) ? 'calling' : '';
  const fold = (): void => setApp(({ folded }) => ({ folded: toggled(folded, procedure.name) }));
  return (
    <>
      <h3 className={isFolded && procedure.lines.some(stateOf) ? 'current' : undefined}>
        {isMain ? (
          <span>{procedure.heading}</span>
        ) : (
          <button
            aria-expanded={!isFolded}
            title={isFolded ? 'Unfold, to step through it' : 'Fold, to make each call one step'}
            onClick={fold}
          >
            <Icon name={isFolded ? 'forward' : 'down'} />
            {procedure.heading}
          </button>
        )}
      </h3>
      {!isFolded && (
        <ol>
          {procedure.lines.map((line) => (
            <Line key={line.id} line={line} state={stateOf(line)} />
          ))}
        </ol>
      )}
    </>
  );
}

function CallStack({ scene: { frames, depth } }: { scene: Scene }): ReactElement {
  return (
    <div className="frames">
      <p role="group" aria-label="Call stack">
        <span>
          {frames.length === 0 && <span className="muted">Not started</span>}
          {depth >= frames.length && frames.length > 0 && `${depth + 1 - frames.length} more › `}
          {frames.map(({ title }, index) => (
            <Fragment key={index}>
              {index > 0 && <span className="muted"> › </span>}
              <Words words={title} />
            </Fragment>
          ))}
        </span>
      </p>
      <p role="group" aria-label="Variables">
        {frames.at(-1)?.variables.map(({ name, value }) => (
          <span key={name} className="variable">
            <Words words={[...notation(name), { text: ' = ' }, ...value]} />
          </span>
        ))}
      </p>
    </div>
  );
}

/** Scrolls as little as shows the current line, and as much of its procedure as fits. */
function follow(listing: HTMLElement): void {
  const current = listing.querySelector<HTMLElement>('.current');
  if (!current) return listing.scrollTo(0, 0);
  const body = current.closest('ol') ?? current;
  const heading = (body === current ? current : body.previousElementSibling) as HTMLElement;
  let top = listing.scrollTop;
  for (const [from, to] of [
    [heading, body],
    [current, current],
  ]) {
    top = Math.min(Math.max(top, to.offsetTop + to.offsetHeight + 4 - listing.clientHeight), from.offsetTop);
  }
  listing.scrollTo(0, top);
}

export function ListingPanel({ shown: { outline, scenes }, run = 0 }: RunProps): ReactElement {
  const { algorithm, listing, refusal } = outline.runs[run];
  const scene = scenes[run];
  const entry = useApp((state) => state.catalogue.find(({ id }) => id === algorithm));
  const scroller = useRef<HTMLDivElement>(null);
  const line = scene.frames.at(-1)?.line;
  useLayoutEffect(() => beforePaint(() => scroller.current && follow(scroller.current)), [line, listing]);
  if (refusal) {
    return (
      <Panel title="Listing">
        <Refusal refusal={refusal} />
      </Panel>
    );
  }
  return (
    <Panel
      title="Listing"
      tools={
        <span className="aside">† repaired{entry?.reconstruction && ' · a reconstruction in part'}</span>
      }
    >
      <div className="listing" ref={scroller} tabIndex={0} role="group" aria-label="Pseudocode">
        {listing.map((procedure, index) => (
          <Procedure
            key={procedure.name}
            procedure={procedure}

            scene={scene}
            isMain={index === 0}
          />
        ))}
        <p className="citation">
          In our own words, after {entry?.paper}. {entry?.reconstruction}
        </p>
      </div>
      <CallStack scene={scene} />
    </Panel>
  );
}
