import type { Command, Feature } from '../../state/feature.ts';
import { useUi } from '../../state/ui.ts';
import {
  answerByPointing,
  chooseOption,
  nextQuestion,
  startPredicting,
  startPredictMode,
  stopPredicting,
  togglePredicting,
  usePredict,
} from './predict.ts';
import { PredictBar } from './PredictBar.tsx';
import './practice.css';

export { ALL_TOPICS, nextQuestion, startPredicting, stopPredicting, usePredict } from './predict.ts';

const ANSWERS = Array.from({ length: 9 }, (_, place): Command => ({
  label: 'Answer, in Predict',
  keys: [String(place + 1)],
  listedAs: place === 0 ? '1 to 9' : null,
  run: () => chooseOption(place),
}));

/** Predict: questions about what the run does next. */
export const practice: Feature = {
  commands: [
    {
      label: 'Predict',
      keys: ['Q'],
      place: 'header',
      run: togglePredicting,
      useButton: () => ({ 'aria-pressed': useUi((state) => state.isExercise) }),
    },
    ...ANSWERS,
  ],
  slots: { exercise: PredictBar },
  start: startPredictMode,
  onStepKey: (direction) => direction > 0 && nextQuestion(),
  onActivate: answerByPointing,
  // A link to an exercise opens at its first question.
  linkFields() {
    const { exercise, seed } = usePredict.getState();
    return exercise ? { step: exercise.questions[0].askAt, predict: true, seed } : {};
  },
  beforeLink({ seed }) {
    stopPredicting();
    usePredict.setState({ seed });
  },
  afterLink: ({ predict, step }) => (predict ? startPredicting(step ?? 0) : undefined),
};
