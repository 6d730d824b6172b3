import { useCallback, type ReactElement } from 'react';
import { counted, formatCount } from '../../../engine/common/words.ts';
import type { Outline } from '../../../engine/session/session.ts';
import { goTo } from '../../state/playback.ts';
import { toggleBreakpoint, useApp } from '../../state/store.ts';
import { Card } from '../../ui/Card.tsx';
import { Slot } from '../../ui/Slot.tsx';
import { useReply } from '../../ui/use-reply.ts';
import { Words } from '../../ui/Words.tsx';
import { inWorker } from './breakpoints.ts';

function Story({ node, outline }: { node: number; outline: Outline }): ReactElement {
  const step = useApp((state) => state.step);
  const story = useReply(
    useCallback(() => (outline.runs[0].refusal ? undefined : inWorker.story(node)), [node, outline]),
    inWorker.story,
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

/** Why an element fared as it did. */
export default function ElementCard({ node, outline }: { node: number; outline: Outline }): ReactElement {
  const profile = useReply(useCallback(() => outline && inWorker.profile(node), [node, outline]));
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
      </div>
      {element && <Slot name="elementTools" node={node} element={element} />}
    </Card>
  );
}
