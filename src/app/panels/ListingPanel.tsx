import { Fragment, memo, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { MARKS } from '../../engine/steps/note.ts';
import type { LineView, ProcedureView } from '../../engine/scene/listing-view.ts';
import type { Scene } from '../../engine/scene/scene.ts';
import { LISTING_TEXTS, listingHeight } from '../../figures/layout/listing-size.ts';
import { notation } from '../../figures/text.ts';
import { setApp, toggleBreakpoint, toggled, useApp } from '../state/store.ts';
import { useUi } from '../state/ui.ts';
import { beforePaint } from '../ui/before-paint.ts';
import { Icon } from '../ui/Icon.tsx';
import { Panel } from '../ui/Panel.tsx';
import { Slot } from '../ui/Slot.tsx';
import { useRoom } from '../ui/use-room.ts';
import { Words } from '../ui/Words.tsx';
import { Code, LineOfCall } from './CurrentLine.tsx';
import type { RunProps } from './figures.tsx';
import { notationKey } from './notation-key.ts';
import { Refusal } from './Refusal.tsx';

interface LineProps {
  readonly line: LineView;
  readonly state: 'current' | 'calling' | '';
}

const Line = memo(function Line({ line, state }: LineProps): ReactElement {
  const [isExplained, setExplained] = useState(false);
  const stops = useApp(({ breakpoints }) => breakpoints.lines.includes(line.id));
  return (
    <li
      className={`line ${state}${line.isSource ? ' source' : ''}`}
      aria-current={state === 'current' ? 'step' : undefined}
    >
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
      <span className="code" style={{ paddingLeft: `${line.indent * 0.85 + 0.85}em` }}>
        <Code line={line} />
        {line.repair && (
          <button
            className={`dagger ${line.repair.kind}`}
            aria-label={`${line.repair.kind === 'fault' ? 'Repaired line' : 'Our reading of line'} ${line.number}: why?`}
            title={
              line.repair.kind === 'fault'
                ? 'The printed line goes wrong. Click to see how.'
                : 'The paper leaves this open. Click to see what we chose.'
            }
            aria-expanded={isExplained}
            onClick={() => setExplained(!isExplained)}
          >
            {MARKS[line.repair.kind]}
          </button>
        )}
      </span>
      {isExplained && line.repair && (
        <p className="repair">
          {line.repair.why}{' '}
          {line.repair.hasExample && (
            <Slot name="repairedLine" line={line.id} isFault={line.repair.kind === 'fault'} />
          )}
        </p>
      )}
    </li>
  );
});

interface ProcedureProps {
  readonly procedure: ProcedureView;
  /** The ids of its lines that open calls are on, and that of the current line if it is one of them. */
  readonly running: string;
  readonly current: string | undefined;
  readonly isMain: boolean;
}

const Procedure = memo(function Procedure({
  procedure,
  running,
  current,
  isMain,
}: ProcedureProps): ReactElement {
  const isFolded = useApp((state) => state.folded.includes(procedure.name)) && !isMain;
  const stateOf = ({ id }: LineView): LineProps['state'] =>
    id === current ? 'current' : running.split('\n').includes(id) ? 'calling' : '';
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
});

/** The open calls, and the line on which the running one was made. Before the first step, a key to the listing's letters. */
function Callers({
  scene: { frames, depth },
  listing,
}: {
  scene: Scene;
  listing: readonly ProcedureView[];
}): ReactElement {
  const caller = frames.at(-2);
  const key = frames.length === 0 ? notationKey(listing) : [];
  if (key.length > 0)
    return (
      <div className="frames muted" role="group" aria-label="The listing’s letters">
        {key.map((line, index) => (
          <p key={index}>
            <span>
              <Words words={notation(line)} />
            </span>
          </p>
        ))}
      </div>
    );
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
      <p role="group" aria-label="The caller’s line" className={caller && 'calling'}>
        {caller && <LineOfCall frame={caller} listing={listing} />}
      </p>
    </div>
  );
}

/** Brings the running procedure into view, whole if it fits, and else the part of it around the current line. */
function follow(listing: HTMLElement, askedAbout: number): void {
  if (askedAbout >= 0) return listing.scrollTo(0, listing.querySelectorAll('h3')[askedAbout].offsetTop);
  const current = listing.querySelector<HTMLElement>('.current');
  if (!current) return listing.scrollTo(0, 0);
  const heading = current.closest('ol')?.previousElementSibling;
  if (!(heading instanceof HTMLElement)) return listing.scrollTo(0, current.offsetTop);
  // A line's offset is within its procedure.
  const top = heading.offsetTop + heading.offsetHeight + current.offsetTop;
  const least = top + 2 * current.offsetHeight - listing.clientHeight;
  // A student's source is long, and stays still for as long as the line is in view.
  if (!current.matches('.source')) listing.scrollTo(0, Math.max(heading.offsetTop, least));
  else if (listing.scrollTop < least || listing.scrollTop > top)
    listing.scrollTo(0, Math.max(heading.offsetTop, top - listing.clientHeight / 2));
}

function Listing({ shown: { outline, scenes, needs } }: RunProps): ReactElement {
  const [{ algorithm, listing }] = outline.runs;
  const [scene] = scenes;
  const entry = useApp((state) => state.catalogue.find(({ id }) => id === algorithm));
  const frame = useRef<HTMLDivElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const room = useRoom(frame);
  const size = useMemo(
    () =>
      LISTING_TEXTS.find(
        (each) => !room || listingHeight(needs[0].procedures, room.width, each) <= room.height + 2,
      ) ?? Math.min(...LISTING_TEXTS),
    [needs, room],
  );
  const line = scene.frames.at(-1)?.line;
  const askedAbout = useUi((state) => listing.findIndex(({ name }) => name === state.askedAbout));
  useLayoutEffect(
    () => beforePaint(() => scroller.current && follow(scroller.current, askedAbout)),
    [line, listing, room, askedAbout],
  );
  return (
    <Panel
      title="Listing"
      hint={entry?.reconstruction ? 'the algorithm, in part reconstructed' : 'the algorithm, line by line'}
    >
      <div className="listing-frame" ref={frame} style={{ fontSize: size * (room?.unit ?? 1) }}>
        <Callers scene={scene} listing={listing} />
        <div className="listing" ref={scroller} tabIndex={0} role="group" aria-label="Pseudocode">
          {listing.map((procedure, index) => {
            const running = scene.frames
              .map((each) => each.line)
              .filter((id) => procedure.lines.some((own) => own.id === id));
            return (
              <Procedure
                key={procedure.name}
                procedure={procedure}
                running={running.join('\n')}
                current={running.find((id) => id === line)}
                isMain={index === 0}
              />
            );
          })}
          <p className="citation">
            {entry &&
              `† marks a repaired fault of the paper, and § our reading where it is silent or unclear. In our own words, after ${entry.paper}. ${entry.reconstruction ?? ''}`}
          </p>
        </div>
        <p className="variables" role="group" aria-label="Variables">
          {scene.frames.at(-1)?.variables.map(({ name, value }) => (
            <span key={name} className="variable">
              <Words words={[...notation(name), { text: ' = ' }, ...value]} />
            </span>
          ))}
        </p>
      </div>
    </Panel>
  );
}

export function ListingPanel(props: RunProps): ReactElement {
  const { refusal } = props.shown.outline.runs[0];
  if (!refusal) return <Listing {...props} />;
  return (
    <Panel title="Listing">
      <Refusal refusal={refusal} />
    </Panel>
  );
}
