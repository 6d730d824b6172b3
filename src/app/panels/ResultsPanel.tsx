import { memo, useCallback, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { formatCount } from '../../engine/common/words.ts';
import type { StructureView } from '../../engine/scene/structure-views.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import type { Outline } from '../../engine/session/session.ts';
import { countersShown, rowWords, tableCaption } from '../../figures/row-words.ts';
import { useChosenRow } from '../state/chosen-row.ts';
import { byHand, move } from '../state/playback.ts';
import { adjustViewport, app, useApp } from '../state/store.ts';
import { worker } from '../state/sync.ts';
import { setUi, useUi } from '../state/ui.ts';
import { beforePaint } from '../ui/before-paint.ts';
import { Choices } from '../ui/Choices.tsx';
import { IconButton } from '../ui/Icon.tsx';
import { Panel } from '../ui/Panel.tsx';
import { Slot } from '../ui/Slot.tsx';
import { useLagging } from '../ui/use-lagging.ts';
import { useReply } from '../ui/use-reply.ts';
import { Words } from '../ui/Words.tsx';
import { ChangeNote } from './ChangeNote.tsx';
import type { RunProps } from './figures.tsx';
import { Notices } from './Notices.tsx';
import { RowList } from './RowList.tsx';
import { TraceTable } from './TraceTable.tsx';

/** Rows fetched before the first one in view, so that scrolling up shows no blanks. */
const SLACK = 6;

/** The worker sends as many rows before the marked one as after it, and either half may be all that is in view. */
function makeRoomFor(visible: number): void {
  const rows = 2 * Math.max(visible + 1, SLACK);
  if (rows > app().viewport.rows) adjustViewport({ rows });
}

function Table({
  table,
  twig,
}: {
  table: StructureView<'table'>;
  twig: readonly TwigNodeView[];
}): ReactElement {
  const { id, length, marked, isMerging, unlisted } = table;
  const isScrolled = useApp((state) => id in state.viewport.firstRows);
  const showsHindsight = useApp((state) => state.viewport.showsHindsight);
  const caption = tableCaption(table, twig);
  return (
    <RowList
      label={caption.map((word) => word.text).join('')}
      caption={
        <>
          <Words words={caption} />
          {unlisted > 0 && ` (and ${formatCount(unlisted)} more)`}
        </>
      }
      length={length}
      rows={table.rows}
      onFit={makeRoomFor}
      follow={isScrolled ? undefined : isMerging ? Math.min(marked.from + 1, length - 1) : length - 1}
      onScroll={(first) =>
        adjustViewport({ firstRows: { ...app().viewport.firstRows, [id]: first - SLACK } })
      }
    >
      {({ index, cells, wasted }) => (
        <li
          key={index}
          className={`${index >= marked.from && index < marked.to ? 'marked' : ''} ${wasted ? 'wasted' : ''}`}
        >
          <span className="tuple">
            <Words words={rowWords(cells)} />
          </span>
          {table.symbol === 'paths' && showsHindsight && (
            <span className="verdict"> {wasted ? 'wasted' : 'useful'}</span>
          )}
        </li>
      )}
    </RowList>
  );
}

/** The direct evaluator's rows, with the text of the last column. */
function Answer({ outline }: { outline: Outline }): ReactElement {
  const chosen = useChosenRow(({ table, row }) =>
    row === null ? undefined : (outline.listStarts[table] ?? 0) + row,
  );
  /** Null until the user scrolls. */
  const [scrolled, setScrolled] = useState<number | null>(null);
  const first = scrolled ?? chosen ?? 0;
  const most = useApp((state) => state.viewport.rows);
  const from = Math.max(0, Math.min(first - SLACK, outline.listable - most));
  const question = useCallback(
    () => worker.ask((host) => host.answerRows(from, Math.min(most, outline.listable))),
    [from, most, outline],
  );
  const rows = useReply(question) ?? [];
  const caption =
    (outline.count > outline.listable ? 'The first rows' : 'All rows') +
    (outline.isProgram ? '' : ', in document order');
  return (
    <RowList
      label="The answer"
      caption={caption}
      tools={<Slot name="aboveAnswer" />}
      length={outline.listable}
      rows={rows}
      follow={scrolled === null ? chosen : undefined}
      onScroll={setScrolled}
      onFit={makeRoomFor}
    >
      {({ index, cells, value, part }) => (
        <li key={index} className={index === chosen ? 'marked' : undefined}>
          {part && <span className="muted">Query {part}: </span>}
          <Words words={rowWords(cells)} /> <span className="muted">{value}</span>
        </li>
      )}
    </RowList>
  );
}

export function CounterLine({
  shown: { scenes },
  run = 0,
  isBrief = false,
}: RunProps & { isBrief?: boolean }): ReactElement {
  return (
    <p className="counters" role="group" aria-label="Counters">
      {countersShown(isBrief ? { ...scenes[run], answerSize: null } : scenes[run]).map(
        ({ name, value, meaning, isBad }) => (
          <span key={name} data-counter={name} title={meaning} className={isBad ? 'bad' : undefined}>
            {name} <strong>{value}</strong>{' '}
          </span>
        ),
      )}
    </p>
  );
}

/** Of many tables, those that are still empty would only push the others out of view. */
function tablesShown(structures: readonly StructureView[]): StructureView<'table'>[] {
  const tables = structures.filter((view) => view.kind === 'table');
  const result = tables.filter(({ symbol, length }) => symbol === 'result' && length > 0);
  if (result.length > 0) return result;
  const filled = tables.filter(
    ({ length, symbol }) => length > 0 || symbol === 'matches' || symbol === 'result',
  );
  return tables.length <= 4 ? tables : filled.length > 0 ? filled : tables.slice(0, 1);
}

const Results = memo(function Results({ shown }: RunProps): ReactElement {
  const { outline, scenes, statuses } = shown;
  const [{ agrees, length, cutShort }] = statuses;
  const hidesNotices = useUi((state) => state.hidesNotices) && !shown.change;
  const chosen = useUi((state) => state.resultsTab);
  const { showsHindsight } = scenes[0];
  const tab = outline.runs[0].refusal ? 'answer' : chosen === 'answer' && !showsHindsight ? 'run' : chosen;
  // The rows that have ended are drawn once, and must be drawn again for another run.
  const runKey = useMemo(() => ({ outline, showsHindsight }), [outline, showsHindsight]);
  // Why a query is no twig is said in the place of the listing.
  const notices = outline.notices.filter(
    (notice) => !outline.noTwig || !notice.startsWith(outline.noTwig.why),
  );
  const tables = useRef<HTMLDivElement>(null);
  const { step } = scenes[0];
  useEffect(() => {
    const box = tables.current;
    const active = [
      ...(box?.querySelectorAll<HTMLElement>(step === length ? '.rows' : '.rows:has(.marked)') ?? []),
    ].at(-1);
    const cancel = beforePaint(
      () => active && box?.scrollTo(active.offsetLeft + active.offsetWidth - box.clientWidth, 0),
    );
    return () => {
      cancel();
      // The last step shows the last table. Going back from there shows the first again.
      if (step === length) box?.scrollTo(0, 0);
    };
  }, [step, length]);
  const tools = (
    <>
      <Choices
        label="Which results"
        choices={{ trace: 'Trace', run: 'Output', ...(showsHindsight && { answer: 'Answer' }) }}
        value={tab}
        onChange={(resultsTab) => setUi({ resultsTab })}
      />
      {tab === 'trace' && (
        <span className="rounds">
          <IconButton
            icon="back"
            label="Go back a round"
            shortcut="Shift+←"
            onClick={byHand(() => move('last round'))}
          />
          round
          <IconButton
            icon="forward"
            label="Finish this round, or the next"
            shortcut="Shift+→"
            onClick={byHand(() => move('next round'))}
          />
        </span>
      )}
      {agrees !== null && step === length && (
        <span
          className={agrees ? 'aside good' : 'aside bad'}
          title={agrees ? 'The same rows were found without this algorithm' : undefined}
        >
          {agrees ? '✓ correct' : '✗ wrong'}
          <span className="unseen">: it {agrees ? 'agrees with' : 'differs from'} the direct answer</span>
        </span>
      )}
    </>
  );
  return (
    <Panel title="Results" tools={tools}>
      {!hidesNotices && showsHindsight && <Notices notices={cutShort ? [cutShort, ...notices] : notices} />}
      {shown.change && showsHindsight && (step === 0 || step === length) && (
        <ChangeNote change={shown.change} />
      )}
      {tab === 'trace' && shown.trace ? (
        <TraceTable trace={shown.trace} run={runKey} isOver={step === length} />
      ) : (
        <div className="tables" ref={tables}>
          {tab === 'answer' ? (
            <Answer outline={outline} />
          ) : (
            tablesShown(scenes[0].structures).map((view) => (
              <Table key={view.id} table={view} twig={outline.twig} />
            ))
          )}
        </div>
      )}
      {tab !== 'trace' && !outline.runs[0].refusal && <CounterLine shown={shown} />}
    </Panel>
  );
});

/** The tables follow a frame later, and do not hold up the figures. */
export function ResultsPanel({ shown }: RunProps): ReactElement {
  return <Results shown={useLagging(shown)} />;
}
