import { memo, useLayoutEffect, useRef, type ReactElement } from 'react';
import { formatCount } from '../../engine/common/words.ts';
import type { TraceColumn, TraceRow, TraceView } from '../../engine/scene/trace-table.ts';
import { plainText, type Word } from '../../engine/trace/phrase.ts';
import { COLUMN_MEANINGS } from '../../figures/column-meanings.ts';
import { initialsOf, shortName } from '../../figures/text.ts';
import { goTo, pause } from '../state/playback.ts';
import { adjustViewport, app } from '../state/store.ts';
import { useUi } from '../state/ui.ts';
import { beforePaint } from '../ui/before-paint.ts';
import { Slot } from '../ui/Slot.tsx';
import { Words } from '../ui/Words.tsx';

/** Longer stacks are not written again while they stay as they are. In words, gaps included. */
const MOST_REPEATED = 7;

interface RowProps {
  readonly row: TraceRow;
  readonly above: TraceRow | undefined;
  readonly columns: readonly TraceColumn[];
  readonly isCurrent: boolean;
  readonly run: unknown;
  readonly isRoomy: boolean;
}

/** Unless the table `isRoomy`, tags are as short as they can be. A verb stays on one line with its first element. */
function briefly(words: readonly Word[], isRoomy: boolean): Word[] {
  const tags = app().shown?.outline.twig.map(({ test }) => test) ?? [];
  return words.map((word) => {
    if (word.q === undefined) return { ...word, text: word.text.replace(/(?<=[a-z]) $/, '\u00a0') };
    return {
      ...word,
      text: word.node === undefined || isRoomy ? shortName(word.text, 12) : initialsOf(word.text, tags),
    };
  });
}

const Row = memo(
  function Row({
    row: { round, to, cells, isSilent },
    columns,
    isCurrent,
    above,
    isRoomy,
  }: RowProps): ReactElement {
    const isDitto =
      cells.stacks.length > MOST_REPEATED &&
      !cells.action.some(({ text }) => text === 'merge ') &&
      plainText(cells.stacks) === plainText(above?.cells.stacks ?? []);
    return (
      <tr aria-current={isCurrent || undefined} onClick={() => (pause(), goTo(to))}>
        <th scope="row">
          <button aria-label={`Go to the end of round ${round}`}>{formatCount(round)}</button>
        </th>
        {isSilent ? (
          <td colSpan={columns.length} className="told" title={plainText(cells.action)}>
            <Words words={cells.action} isInert />
          </td>
        ) : (
          columns.map((column) => (
            <td key={column}>
              {column === 'stacks' && isDitto ? (
                <span className="muted">the same</span>
              ) : (
                <Words words={briefly(cells[column], isRoomy)} isInert />
              )}
            </td>
          ))
        )}
      </tr>
    );
  },
  (a, b) =>
    a.run === b.run &&
    a.isRoomy === b.isRoomy &&
    a.row.to === b.row.to &&
    a.isCurrent === b.isCurrent &&
    !a.above === !b.above,
);

/** A row for each round of the main loop so far, as one would write it on paper. */
export function TraceTable({
  trace: { columns, length, rows },
  run,
  isOver,
}: {
  trace: TraceView;
  run: unknown;
  isOver: boolean;
}): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const isRoomy = useUi((state) => state.maximised !== null);
  const [first, last] = [rows.at(0)?.round ?? 1, rows.at(-1)?.round ?? 0];
  const end = last === length ? rows.at(-1)?.to : undefined;
  useLayoutEffect(
    () =>
      end === undefined
        ? undefined
        : beforePaint(() => scroller.current?.scrollTo(0, scroller.current.scrollHeight)),
    [end],
  );
  const more = (label: string, firstRound: number): ReactElement => (
    <tr>
      <td colSpan={columns.length + 1}>
        <button className="link" onClick={() => adjustViewport({ firstRound })}>
          {label}
        </button>
      </td>
    </tr>
  );
  return (
    <div
      className={isRoomy ? 'trace whole' : 'trace'}
      ref={scroller}
      tabIndex={0}
      role="group"
      aria-label="The rounds so far"
    >
      <table aria-label="Trace table">
        <thead>
          <tr>
            <th
              scope="col"
              aria-label="round"
              title="One turn of the main loop, or a step before or after it"
            >
              #
            </th>
            {columns.map((column) => (
              <th key={column} scope="col" title={COLUMN_MEANINGS[column]}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {first > 1 && more('Earlier rounds', first - rows.length)}
          {rows.map((row, index) => (
            <Row
              key={row.round}
              row={row}
              above={rows[index - 1]}
              columns={columns}
              run={run}
              isRoomy={isRoomy}
              isCurrent={row.round === length}
            />
          ))}
          {last < length && more('Later rounds', last + 1)}
        </tbody>
      </table>
      {(isOver || isRoomy) && <Slot name="afterTrace" />}
      {length === 0 && <p className="muted">Each round, one turn of the main loop, writes a row here.</p>}
    </div>
  );
}
