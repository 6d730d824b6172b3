import { useCallback, type ReactElement } from 'react';
import { formatCount, formatRatio } from '../../../engine/common/words.ts';
import {
  COUNTER_COLUMNS,
  countersIn,
  RATIO_COLUMN,
  ROOT_ONLY_NOTE,
} from '../../../engine/compare/counter-columns.ts';
import { CurrentLine } from '../../panels/CurrentLine.tsx';
import type { RunProps } from '../../panels/figures.tsx';
import { CounterLine } from '../../panels/ResultsPanel.tsx';
import { edit } from '../../state/editing.ts';
import { useApp } from '../../state/store.ts';
import { attempt } from '../../state/sync.ts';
import { openDialog, useUi } from '../../state/ui.ts';
import { AlgorithmPicker } from '../../ui/AlgorithmPicker.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { useReply } from '../../ui/use-reply.ts';
import { inWorker, jumpToDifference, swapSides } from './compare.ts';

/** The final counters of every algorithm that accepts the query: a table in which each column is a bar chart. */
export function CountersPanel({ shown: { outline, setup, statuses } }: RunProps): ReactElement {
  const question = useCallback(() => outline && inWorker.totals(), [outline]);
  const all = useReply(question, inWorker.totals);
  const showsHindsight = useApp((state) => state.viewport.showsHindsight);
  const counters = countersIn(all ?? []);
  const isChosen = ({ algorithm }: { algorithm: string }): boolean =>
    outline.runs.some((run) => run.algorithm === algorithm);
  const tools = !setup.compare?.printed && (
    <span className="aside">
      <button
        className="quiet"
        disabled={statuses.some(({ length }) => length === 0)}
        onClick={() => attempt(jumpToDifference())}
      >
        Jump to where they first differ
      </button>
      <button className="quiet" onClick={openDialog('bad-case')}>
        Find a bad case
      </button>
    </span>
  );
  if (!showsHindsight) {
    return (
      <Panel title="Totals" tools={tools}>
        <p className="totals muted">
          The totals tell how the runs end, so they are hidden with the hindsight.
        </p>
      </Panel>
    );
  }
  return (
    <Panel title="Totals" tools={tools}>
      <div className="totals" tabIndex={0} role="group" aria-label="Counters of every algorithm">
        <table>
          <thead>
            <tr>
              <th>algorithm</th>
              {counters.map((key) => (
                <th key={key}>{COUNTER_COLUMNS[key]}</th>
              ))}
              <th>{RATIO_COLUMN}</th>
            </tr>
          </thead>
          <tbody>
            {all
              ?.toSorted((a, b) => Number(isChosen(b)) - Number(isChosen(a)))
              .map(({ algorithm, name, findsRootOnly, answerSize, stats, cutShort }) => (
                <tr key={name} className={isChosen({ algorithm }) ? 'compared' : undefined}>
                  <th scope="row" title={cutShort}>
                    {name}
                    {findsRootOnly && '*'}
                    {cutShort && ' (unfinished)'}
                  </th>
                  {counters.map((key) => (
                    <td key={key}>
                      {stats[key] === undefined ? '–' : formatCount(stats[key])}
                      <i
                        style={{
                          width: `${(100 * (stats[key] ?? 0)) / Math.max(1, ...all.map((each) => each.stats[key] ?? 0))}%`,
                        }}
                      />
                    </td>
                  ))}
                  <td>{formatRatio(stats.kept, answerSize)}</td>
                </tr>
              ))}
          </tbody>
        </table>
        <p className="muted">
          {RATIO_COLUMN}: the entries kept for each element of the answer. 1 is the least.
        </p>
        {all?.some((each) => each.findsRootOnly) && <p className="muted">{ROOT_ONLY_NOTE}</p>}
        {!all && <p className="muted">Running every algorithm…</p>}
      </div>
    </Panel>
  );
}

/** The head of one side of a comparison. */
export function SideHead({ shown, run = 0 }: RunProps): ReactElement {
  const compare = useApp((state) => state.setup.compare);
  // The hall needs the counters more than the controls.
  const isPresenting = useUi((state) => state.isPresenting);
  const isPrinted = run === 1 && shown.setup.compare?.printed;
  const entry = useApp((state) => state.catalogue.find(({ id }) => id === shown.outline.runs[run].algorithm));
  return (
    <div
      className="side"
      role="group"
      aria-label={`${run === 0 ? 'Left' : 'Right'}: ${shown.outline.runs[run].name}`}
    >
      <div className="side-head">
        {run === 1 && compare && !compare.printed && !isPresenting ? (
          <AlgorithmPicker
            label="Compared with"
            choice={compare}
            onChange={(choice) => edit({ compare: choice })}
          />
        ) : (
          <strong className={isPrinted ? 'bad' : undefined}>{shown.outline.runs[run].name}</strong>
        )}
        {entry?.findsRootOnly && <span className="bad">does less: builds no match</span>}
        {!isPresenting && <span className="muted">step {formatCount(shown.scenes[run].step)}</span>}
        {run === 1 && !isPrinted && !isPresenting && (
          <button className="quiet" title="The left one sets the pace" onClick={swapSides}>
            Swap
          </button>
        )}
        <CounterLine shown={shown} run={run} isBrief />
      </div>
      <CurrentLine shown={shown} run={run} />
    </div>
  );
}
