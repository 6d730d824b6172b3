import { useCallback, useState, type ReactElement } from 'react';
import { counted, listed } from '../../../engine/common/words.ts';
import type { GameMove, GameState } from '../../../engine/optimality/game.ts';
import type { Chip } from '../../../engine/scene/context.ts';
import { nameOf, wordOf } from '../../../figures/chip.ts';
import { documentFigure } from '../../../figures/document-figure.ts';
import type { Size } from '../../../figures/shapes.ts';
import { open } from '../../state/editing.ts';
import { setupOf } from '../../state/setup.ts';
import { closeDialog } from '../../state/ui.ts';
import { workerSide } from '../../state/worker-side.ts';
import { Choices } from '../../ui/Choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { FigureView } from '../../ui/figure/FigureView.tsx';
import { useReply } from '../../ui/use-reply.ts';
import { Words } from '../../ui/Words.tsx';
import './game.css';

const inWorker = workerSide<typeof import('./worker.ts')>('game');

const moveText = (head: Chip, keeps: boolean): string => `${keeps ? 'Keep' : 'Drop'} ${nameOf(head)}`;

function Loss({
  state: { query, heads },
  loss,
}: {
  state: GameState;
  loss: NonNullable<GameState['loss']>;
}): ReactElement {
  const draw = useCallback((room: Size) => documentFigure(loss.tree, room), [loss]);
  const safe = loss.safe.map(({ q, keeps }) => moveText(heads[q] as Chip, keeps).toLowerCase());
  return (
    <section className="crossing" role="alert">
      <p>
        <strong>
          <Words words={loss.words} isInert />
        </strong>
      </p>
      <div>
        <FigureView label="The document on which that move is wrong" draw={draw} />
      </div>
      <p>
        {safe.length > 0
          ? `It was safe to ${listed(safe, 'or')}.`
          : 'No move was safe: each is wrong on some document with these heads. So no single scan can be optimal for this query.'}
      </p>
      <button onClick={() => (closeDialog(), open(setupOf('twigstack', { xml: loss.xml, query })))}>
        Run TwigStack on this document
      </button>
    </section>
  );
}

/** Why one forward scan cannot be optimal, found out by trying to be that scan. */
export default function Game(): ReactElement {
  const [{ level, moves }, setPlay] = useState<{ level: number; moves: readonly GameMove[] }>({
    level: 0,
    moves: [],
  });
  const reply = useReply(
    useCallback(async () => ({ moves, state: await inWorker.play(level, moves) }), [level, moves]),
  );
  const state = reply?.state;
  const move = (q: number, keeps: boolean): void => {
    // A second click before the heads have changed would be a move made blind.
    if (reply?.moves === moves) setPlay({ level, moves: [...moves, { q, keeps }] });
  };
  return (
    <Dialog title="Be the algorithm">
      <p>
        You see only the head of each stream, with its start, end and level. Advance one: keep it, or drop it
        for good. You win if you keep just the elements that are in a match.
      </p>
      <div className="buttons">
        <Choices
          label="Round"
          choices={{ 0: 'Round 1: // edges', 1: 'Round 2: / edges' }}
          value={level === 0 ? '0' : '1'}
          onChange={(round) => setPlay({ level: Number(round), moves: [] })}
        />
        <code>{state?.query}</code>
        <button disabled={moves.length === 0} onClick={() => setPlay({ level, moves: moves.slice(0, -1) })}>
          Take back a move
        </button>
      </div>
      {state && (
        <>
          <div className="heads">
            {state.heads.map((head, q) => (
              <div key={q} role="group" aria-label={`Stream ${'abc'[q]}`}>
                <strong>
                  <Words words={head ? [wordOf(head)] : [{ text: '∞', q }]} isInert />
                </strong>
                <span>{head ? `${head.start}, ${head.end}, level ${head.level}` : 'ended'}</span>
                {head &&
                  [true, false].map((keeps) => (
                    <button key={String(keeps)} disabled={state.loss !== null} onClick={() => move(q, keeps)}>
                      {moveText(head, keeps)}
                    </button>
                  ))}
              </div>
            ))}
          </div>
          <p role="status">
            In memory:{' '}
            {listed(state.kept.map((chip) => `${nameOf(chip)} (${chip.start}, ${chip.end})`)) || 'nothing'}.{' '}
            {state.hasWon ? (
              <strong className="good">
                You kept just what is needed, as TwigStack does with // edges. Now try round 2.
              </strong>
            ) : (
              `${counted(state.possible, 'document of this shape fits', 'documents of this shape fit')} all that you have seen.`
            )}
          </p>
          {state.loss && <Loss state={state} loss={state.loss} />}
        </>
      )}
      <p className="muted">
        After Choi, Mahoui and Wood, “On the Optimality of Holistic Algorithms for Twig Queries”, section 1.2.
      </p>
    </Dialog>
  );
}
