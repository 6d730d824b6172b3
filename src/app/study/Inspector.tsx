import type { Remote } from 'comlink';
import { useCallback, type ReactElement, type ReactNode } from 'react';
import { counted, formatCount } from '../../engine/common/words.ts';
import type { Outline } from '../../engine/session/session.ts';
import { useAsked } from '../common/use-asked.ts';
import { Words } from '../common/Words.tsx';
import { cutOut } from '../state/editing.ts';
import { goTo } from '../state/playback.ts';
import { useApp } from '../state/store.ts';
import { attempt } from '../state/sync.ts';
import { editTree } from '../state/tree-edits.ts';
import type { Selection } from '../state/ui.ts';
import type { Studio } from '../worker/studio.ts';
import { toggleBreakpoint } from './breakpoints.ts';
import { Card, Edit } from './Card.tsx';
import { QueryNodeCard } from './QueryNodeCard.tsx';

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
      {story.isUnread && (
        <li>
          {outline.runs[0].name} never reads it: the run ends first, or skips the part of the stream that
          holds it.
        </li>
      )}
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

/** Why an element fared as it did, and the edits of an element or a query node. */
export default function Inspector({ selection }: { selection: Selection }): ReactNode {
  const outline = useApp((state) => state.shown?.outline);
  if (!outline) return null;
  if (selection.type === 'element')
    return <ElementCard key={selection.node} node={selection.node} outline={outline} />;
  const node = outline.twig.at(selection.q);
  return node && <QueryNodeCard key={node.id} node={node} twig={outline.twig} />;
}
