import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLesson, writeLesson } from '../../src/app/features/lessons/lesson-file.ts';
import { ALGORITHMS } from '../../src/engine/algorithms/registry.ts';
import { questionsOf } from '../../src/engine/practice/questions.ts';
import { finish } from '../../src/engine/session/task.ts';
import { sessionOf, stepsOf } from '../support/runs.ts';

const FOLDER = 'src/app/features/course/lessons';

/** The line that each note is written for, so that a change to a run cannot move it away unseen. */
const LINES = {
  labels: '- join pair pair - -',
  'binary-joins': '- push pair pop size size -',
  pathstack: 'pick push push path push -',
  getnext: '- extremes skip orphan returnSelf merge -',
  optimality: '- returnSelf path returnSelf path -',
  'look-ahead': 'lookAhead loop noParent returnSelf done -',
  'hierarchical-stacks': 'push push push push done -',
  'leaves-and-one-phase': 'match add store store store -',
};

test.each(readdirSync(FOLDER))(
  '%s is a lesson file whose notes are at their steps, and it ends in an exercise',
  async (name) => {
    const lesson = await readLesson(new Blob([readFileSync(`${FOLDER}/${name}`)]), ALGORITHMS);
    const inputOf = ({ source: { xml }, ...rest }) => ({ xml, ...rest });
    const lines = lesson.bookmarks.map(({ setup, step }) =>
      step === 0 ? '-' : stepsOf(inputOf(setup), setup.algorithm)[step - 1].line.split('.')[1],
    );
    expect(lines.join(' ')).toBe(LINES[name.split('.')[0]]);

    const { setup, predict, topics = ['next', 'keep', 'pop'] } = lesson.bookmarks.at(-1);
    expect(predict).toBe(true);
    expect(
      finish(questionsOf(sessionOf(inputOf(setup), setup.algorithm).runs[0], 0, topics)).length,
    ).toBeGreaterThan(2);
    expect(await readLesson(await writeLesson(lesson), ALGORITHMS)).toEqual(lesson);
  },
);
