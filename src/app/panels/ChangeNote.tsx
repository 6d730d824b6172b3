import { Fragment, type ReactElement } from 'react';
import { formatCount, listed } from '../../engine/common/words.ts';
import type { Change, Rows } from '../../engine/compare/edit-change.ts';
import { rowWords } from '../../figures/row-words.ts';
import { Words } from '../ui/Words.tsx';

function RowNames({
  verb,
  rows: { count, first },
}: {
  verb: 'gained' | 'lost';
  rows: Rows;
}): ReactElement | null {
  if (count === 0) return null;
  return (
    <span>
      <strong className={verb === 'gained' ? 'good' : 'bad'}>
        {verb} {formatCount(count)}:
      </strong>
      {first.map((cells, index) => (
        <Fragment key={index}>
          {' '}
          {/* A lost row names elements of the document as it was. */}
          <Words words={rowWords(cells)} isInert={verb === 'lost'} />
        </Fragment>
      ))}
      {count > first.length && ' …'}{' '}
    </span>
  );
}

export function ChangeNote({ change: { gained, lost, over } }: { change: Change }): ReactElement {
  return (
    <p className="change" role="group" aria-label="What the edit changed">
      {over ? `Over ${listed(over)}, the edit ` : 'The edit '}
      {gained.count + lost.count === 0 && 'changed no match.'}
      <RowNames verb="gained" rows={gained} />
      <RowNames verb="lost" rows={lost} />
    </p>
  );
}
