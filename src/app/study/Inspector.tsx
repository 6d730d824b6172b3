import type { Remote } from 'comlink';
import { useCallback, useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Placement } from '../../engine/document/edit.ts';
import type { TwigNodeView } from '../../engine/scene/twig-view.ts';
import type { Outline } from '../../engine/session/session.ts';
import { counted, formatCount } from '../../engine/words.ts';
import { IconButton } from '../common/Icon.tsx';
import { useAsked } from '../common/use-asked.ts';
import { Words } from '../common/Words.tsx';
import { cutOut } from '../state/editing.ts';
import { goTo } from '../state/playback.ts';
import { useApp } from '../state/store.ts';
import { attempt } from '../state/sync.ts';
import { editTree, editTwig } from '../state/tree-edits.ts';
import { deselect, setUi, useUi, type Selection } from '../state/ui.ts';
import type { Studio } from '../worker/studio.ts';
import { toggleBreakpoint } from './breakpoints.ts';

/** It floats beside the figures, which stay in use, and hands the focus back when it closes. */
function Card({ title, children }: { title: ReactNode; children: ReactNode }): ReactElement {
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    card.current?.focus();
    return () => {
      if (
        document.activeElement === document.body &&
        (opener instanceof SVGElement || opener instanceof HTMLElement)
      )
        opener.focus();
    };
  }, []);
  return (
    <aside
      className="inspector"
      ref={card}
      tabIndex={-1}
      aria-label="Inspector"
      onKeyDown={({ key }) => key === 'Escape' && deselect()}
    >
      <div className="dialog-head">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close the inspector" shortcut="Esc" onClick={deselect} />
      </div>
      <div className="dialog-body">{children}</div>
    </aside>
  );
}

interface EditProps {
  readonly placements: readonly Placement[];
  readonly onEdit: (type: 'add' | 'rename', name: string) => void;
  /** None for a root, which can be neither deleted nor moved. */
  readonly onDelete: (() => void) | undefined;
}

function Edit({ placements, onEdit, onDelete }: EditProps): ReactElement {
  const [name, setName] = useState('');
  const moving = useUi((state) => state.moving);
  return (
    <>
      <form className="buttons" onSubmit={(event) => (event.preventDefault(), onEdit('add', name.trim()))}>
        <input
          aria-label="Name"
          placeholder="name"
          size={8}
          value={name}
          autoCapitalize="off"
          spellCheck={false}
          onChange={({ target }) => setName(target.value)}
        />
        <button disabled={name.trim() === ''}>Add child</button>
        <button type="button" disabled={name.trim() === ''} onClick={() => onEdit('rename', name.trim())}>
          Rename
        </button>
        <button type="button" disabled={!onDelete} onClick={onDelete}>
          Delete
        </button>
      </form>
      {onDelete && (
        <div className="buttons">
          {placements.map((placement) => (
            <button
              key={placement}
              aria-pressed={moving === placement}
              onClick={() => setUi({ moving: moving === placement ? null : placement })}
            >
              Move {placement}…
            </button>
          ))}
          <span className="muted" aria-live="polite">
            {moving ? `Now choose what to move it ${moving}.` : 'or drag it'}
          </span>
        </div>
      )}
    </>
  );
}

function Story({ node, outline }: { node: number; outline: Outline }): ReactElement {
  const step = useApp((state) => state.step);
  const story = useAsked(
    useCallback(
      (worker: Remote<Studio>) => (outline.runs[0].refusal ? Promise.resolve(undefined) : worker.story(node)),
      [node, outline],
    ),
    'story',
  );
  if (!story)
    return (
      <p className="muted">
        {outline.runs[0].refusal ? 'There is no run to tell of.' : 'Following it through the run…'}
      </p>
    );
  return (
    <ol className="story" aria-label="Its story">
      {story.episodes.map((episode, index) => (
        <li key={index}>
          <button
            aria-current={episode.step === step ? 'true' : undefined}
            onClick={() => goTo(episode.step)}
          >
            <span className="muted">{formatCount(episode.step)}</span> <strong>{episode.what}</strong>{' '}
            <span>
              <Words words={episode.words} isInert />
            </span>
          </button>
        </li>
      ))}
      {story.isUnread && <li>{outline.runs[0].name} ends before it reads this far.</li>}
      {story.untold > 0 && (
        <li className="muted">And {counted(story.untold, 'more step')} of these kinds.</li>
      )}
    </ol>
  );
}

function ElementCard({ node, outline }: { node: number; outline: Outline }): ReactElement {
  const profile = useAsked(
    useCallback(
      (worker: Remote<Studio>) => (outline ? worker.profile(node) : Promise.resolve(undefined)),
      [node, outline],
    ),
  );
  const isEditable = useApp((state) => state.setup.source.kind === 'text');
  const stops = useApp((state) => state.breakpoints.nodes.includes(node));
  const element = profile?.element;
  const title = profile && (
    <>
      Why <Words words={[profile.name]} isInert />? <small className="muted">{profile.label}</small>
    </>
  );
  return (
    <Card title={title ?? 'Why?'}>
      {profile?.value && <p className="muted">“{profile.value}”</p>}
      {profile?.verdicts.map((words, index) => (
        <p key={index}>
          <Words words={words} />
        </p>
      ))}
      <Story node={node} outline={outline} />
      <div className="buttons">
        <button aria-pressed={stops} onClick={() => toggleBreakpoint('nodes', node)}>
          Break on it
        </button>
        {element && <button onClick={() => attempt(cutOut(node))}>Cut out this part</button>}
      </div>
      {element && isEditable && (
        <Edit
          placements={['into', 'before', 'after']}
          onEdit={(type, name) => editTree({ type, element, name })}
          onDelete={element === 1 ? undefined : () => editTree({ type: 'delete', element })}
        />
      )}
    </Card>
  );
}

function QueryNodeCard({
  node: { id: q, label, parent, axis, isMarked },
}: {
  node: TwigNodeView;
}): ReactElement {
  return (
    <Card title={<Words words={[{ text: 'Query node ' }, { text: label, q }]} />}>
      <div className="buttons">
        <button onClick={() => editTwig({ type: 'flip', q })}>
          Make its edge {axis === 'child' ? '//' : '/'}
        </button>
        <button aria-pressed={isMarked} onClick={() => editTwig({ type: 'mark', q })}>
          Return it, with $
        </button>
      </div>
      <Edit
        placements={['into']}
        onEdit={(type, test) => editTwig({ type, q, test })}
        onDelete={parent === null ? undefined : () => editTwig({ type: 'delete', q })}
      />
    </Card>
  );
}

/** Why an element fared as it did, and the edits of an element or a query node. */
export default function Inspector({ selection }: { selection: Selection }): ReactNode {
  const outline = useApp((state) => state.shown?.outline);
  if (!outline) return null;
  if (selection.type === 'element')
    return <ElementCard key={selection.node} node={selection.node} outline={outline} />;
  const node = outline.twig.at(selection.q);
  return node && <QueryNodeCard key={node.id} node={node} />;
}
