import type { ReactElement, ReactNode } from 'react';
import type { Question } from '../../../engine/practice/questions.ts';
import type { Topic } from '../../../engine/steps/decisions.ts';
import { toggled } from '../../state/store.ts';
import { attempt } from '../../state/sync.ts';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { Popup } from '../../ui/Popup.tsx';
import { Words } from '../../ui/Words.tsx';
import { shareLink } from '../share/index.ts';
import {
  anotherExercise,
  chooseOption,
  nextQuestion,
  startPredicting,
  stopPredicting,
  TOPICS,
  usePredict,
  type Exercise,
} from './predict.ts';

function Asking({ question: { prompt, options } }: { question: Question }): ReactElement {
  return (
    <>
      <strong>
        <Words words={prompt} isInert />
      </strong>
      <span className="buttons" role="group" aria-label="Answers">
        {options.map(({ id, words }, place) => (
          <button
            key={id}
            className="option"
            aria-keyshortcuts={place < 9 ? String(place + 1) : undefined}
            onClick={() => chooseOption(place)}
          >
            {place < 9 && <kbd aria-hidden>{place + 1}</kbd>}
            <span>
              <Words words={words} isInert />
            </span>
          </button>
        ))}
      </span>
    </>
  );
}

function Graded({
  question: { options, answer, why },
  chosen,
}: {
  question: Question;
  chosen: string;
}): ReactElement {
  const named = (option: string): ReactElement => (
    <Words words={options.find(({ id }) => id === option)?.words ?? []} isInert />
  );
  return (
    <>
      <span>
        {chosen === answer ? (
          <strong className="good">✓ Right: {named(answer)}. </strong>
        ) : (
          <strong className="bad">
            ✗ The answer is {named(answer)}, not {named(chosen)}.{' '}
          </strong>
        )}
        <Words words={why} isInert />
      </span>
      <button className="primary" autoFocus onClick={nextQuestion}>
        Next
      </button>
    </>
  );
}

function Score({ exercise: { questions, answers } }: { exercise: Exercise }): ReactElement {
  const tally = (topic?: string): string => {
    const asked = questions
      .map((question, index) => ({ ...question, chosen: answers[index] }))
      .filter((each) => each.topic === (topic ?? each.topic));
    return `${asked.filter(({ answer, chosen }) => answer === chosen).length} of ${asked.length}`;
  };
  const topics = [...new Set(questions.map(({ topic }) => topic))];
  return (
    <>
      <span>
        <strong>You got {tally()}.</strong>{' '}
        <span className="muted">
          {topics.map((topic) => `${TOPICS[topic]}: ${tally(topic)}`).join(' · ')}
        </span>
      </span>
      <span className="buttons">
        <button onClick={() => attempt(startPredicting(0))}>Try again</button>
        <button onClick={shareLink}>Link to this one</button>
        <button className="primary" autoFocus onClick={() => attempt(anotherExercise())}>
          Another like this
        </button>
      </span>
    </>
  );
}

function Topics(): ReactElement {
  const topics = usePredict((state) => state.topics);
  const toggle = (topic: Topic): void => {
    usePredict.setState({ topics: toggled(topics, topic) });
    attempt(startPredicting(0));
  };
  return (
    <Popup label="What to ask" face={<Icon name="variant" />}>
      <fieldset>
        <legend>Ask</legend>
        {(Object.keys(TOPICS) as Topic[]).map((topic) => (
          <label key={topic}>
            <input
              type="checkbox"
              checked={topics.includes(topic)}
              disabled={topics.length === 1 && topics[0] === topic}
              onChange={() => toggle(topic)}
            />
            {TOPICS[topic]}
          </label>
        ))}
      </fieldset>
    </Popup>
  );
}

/** Takes the place of the timeline while an exercise is on. */
export function PredictBar(): ReactNode {
  const exercise = usePredict((state) => state.exercise);
  if (!exercise) return null;
  const { questions, answers, index } = exercise;
  const question = questions.at(index);
  const chosen = answers.at(index);
  return (
    <section className="predict" aria-label="Predict">
      <span className="muted">{question ? `${index + 1} of ${questions.length}` : 'Score'}</span>
      <div aria-live="polite">
        {!question ? (
          <Score exercise={exercise} />
        ) : chosen === undefined ? (
          <Asking question={question} />
        ) : (
          <Graded question={question} chosen={chosen} />
        )}
      </div>
      <Topics />
      <IconButton icon="close" label="Stop predicting" shortcut="Q" onClick={stopPredicting} />
    </section>
  );
}
