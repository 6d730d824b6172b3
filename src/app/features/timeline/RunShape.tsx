import { memo, useCallback, type ReactNode } from 'react';
import { counted, listed } from '../../../engine/common/words.ts';
import type { Stretch } from '../../../engine/scene/run-shape.ts';
import { useApp } from '../../state/store.ts';
import { workerSide } from '../../state/worker-side.ts';
import { useReply } from '../../ui/use-reply.ts';

const inWorker = workerSide<typeof import('./worker.ts')>('timeline');

interface Phase {
  readonly name: string;
  readonly from: number;
  to: number;
}

/** Of mergeAllPathSolutions, the verb is enough. */
const shortName = (procedure: string): string => /^[a-z]+/.exec(procedure)?.[0] ?? procedure;

function phasesOf(stretches: readonly Stretch[]): Phase[] {
  const phases: Phase[] = [];
  for (const { phase, step } of stretches) {
    const last = phases.at(-1);
    if (last?.name === phase) last.to = step;
    else phases.push({ name: phase, from: last?.to ?? 0, to: step });
  }
  return phases;
}

const MARK_NAMES = { held: 'held', matches: 'match', wasted: 'wasted' } as const;

/** Of the marks that this run has. */
function Legend({ stretches }: { stretches: readonly Stretch[] }): ReactNode {
  const marks = (['held', 'matches', 'wasted'] as const).filter((key) =>
    stretches.some((each) => each[key] > 0),
  );
  return (
    <span className="key">
      {marks.map((key) => (
        <span key={key}>
          <i className={key} /> {MARK_NAMES[key]}
        </span>
      ))}
    </span>
  );
}

/** The entries held as a grey hill, matches as green marks and wasted paths as red ones, over the names of the phases. */
export const RunShape = memo(function RunShape({ length }: { length: number }): ReactNode {
  const outline = useApp((state) => state.shown?.outline);
  const showsHindsight = useApp((state) => state.viewport.showsHindsight);
  const stretches =
    useReply(useCallback(() => (outline && length > 0 ? inWorker.shape() : undefined), [outline, length])) ??
    [];
  const end = stretches.at(-1)?.step;
  if (!end) return null;
  const most = Math.max(...stretches.map(({ held }) => held));
  const hill = showsHindsight ? stretches.map(({ step, held }) => `H${step}V${most - held}`).join('') : '';
  const marks = (key: 'matches' | 'wasted', from: number, to: number): string =>
    stretches
      .flatMap((each) =>
        showsHindsight && each[key] > 0 ? [`M${each.step} ${from * (most || 1)}V${to * (most || 1)}`] : [],
      )
      .join('');
  const phases = phasesOf(stretches);
  const longest = Math.max(...phases.map(({ from, to }) => to - from));
  const words =
    `The run: ${listed([...new Set(phases.map(({ name }) => name))].filter(Boolean))}.` +
    (showsHindsight
      ? ` Grey: the entries held, up to ${counted(most, 'entry', 'entries')}. Green: a match is output. Red: a wasted path.`
      : '');
  return (
    <div className="run-shape" role="img" aria-label={words} title={words}>
      <svg viewBox={`0 0 ${end} ${most || 1}`} preserveAspectRatio="none">
        <path className="held" d={`M0 ${most}${hill}V${most}Z`} />
        <path className="matches" d={marks('matches', 0, 1)} />
        <path className="wasted" d={marks('wasted', 0.4, 1)} />
      </svg>
      {phases.map(({ name, from, to }) => (
        <span
          key={from}
          style={{
            left: `${(100 * from) / end}%`,
            right: to < end ? `${100 - (100 * to) / end}%` : undefined,
          }}
        >
          <span className="hint">
            <span className="phase">{shortName(name)}</span>
            {showsHindsight && to - from === longest && <Legend stretches={stretches} />}
          </span>
        </span>
      ))}
    </div>
  );
});
