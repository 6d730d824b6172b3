import { taskIn } from '../../../engine/own-code/tasks.ts';
import { sameRun } from '../../state/setup.ts';
import { app } from '../../state/store.ts';
import { setUi } from '../../state/ui.ts';
import { borrowLesson, readLesson, returnLesson, useLesson, visit, type Bookmark } from '../lessons/index.ts';
import { usePractice } from '../practice/index.ts';
import binaryJoins from './lessons/binary-joins.twigscope.json';
import getnext from './lessons/getnext.twigscope.json';
import hierarchicalStacks from './lessons/hierarchical-stacks.twigscope.json';
import labels from './lessons/labels.twigscope.json';
import leavesAndOnePhase from './lessons/leaves-and-one-phase.twigscope.json';
import lookAhead from './lessons/look-ahead.twigscope.json';
import merge from './lessons/merge.twigscope.json';
import optimality from './lessons/optimality.twigscope.json';
import ownGetNext from './lessons/own-getnext.twigscope.json';
import pathstack from './lessons/pathstack.twigscope.json';
import recursion from './lessons/recursion.twigscope.json';
import { interruptedAt, useCourse } from './progress.ts';
import { withRetakes } from './retakes.ts';
import { CODING_LESSON } from './scores.ts';

/** The course is made of ordinary lesson files. */
export const LESSONS = [
  {
    id: 'labels',
    about: 'Two numbers for each element make “is inside” a comparison.',
    file: labels,
  },
  {
    id: 'binary-joins',
    about: 'One edge at a time, and what that costs.',
    file: binaryJoins,
  },
  {
    id: 'pathstack',
    about: 'Linked stacks hold many paths in little room.',
    file: pathstack,
  },
  { id: 'getnext', about: 'How TwigStack looks before it pushes.', file: getnext },
  { id: 'recursion', about: 'On a deeper twig, getNext passes up what its calls return.', file: recursion },
  { id: 'merge', about: 'How paths become matches.', file: merge },
  {
    id: 'optimality',
    about: 'A descendant is not a child, and the heads cannot tell.',
    file: optimality,
  },
  {
    id: 'look-ahead',
    about: 'TwigStackList reads on, to find the parent.',
    file: lookAhead,
  },
  {
    id: 'hierarchical-stacks',
    about: 'Twig²Stack decides on the way out, and needs no paths.',
    file: hierarchicalStacks,
  },
  {
    id: 'leaves-and-one-phase',
    about: 'TJFast reads less; TwigList keeps less.',
    file: leavesAndOnePhase,
  },
  { id: CODING_LESSON, about: 'Program it, step through it, and have it checked.', file: ownGetNext },
];

export type CourseLesson = (typeof LESSONS)[number];

export const lessonFile = ({ file }: CourseLesson): Blob =>
  new Blob([JSON.stringify(file, null, 2), '\n'], { type: 'application/json' });

async function load(id: string): Promise<boolean> {
  const lesson = LESSONS.find((each) => each.id === id);
  if (lesson) borrowLesson(withRetakes(id, await readLesson(lessonFile(lesson), app().catalogue)), id);
  return lesson !== undefined;
}

export async function startLesson(id = LESSONS[0].id): Promise<void> {
  if (!(await load(id))) return;
  setUi({ phoneTab: null });
  visit(0);
}

/** After a reload the lesson goes on, if the address is still one of its runs. */
export async function resumeLesson(id: string): Promise<void> {
  if (!(await load(id))) return;
  const { setup, step } = app();
  const { bookmarks } = useLesson.getState().lesson;
  const ofThisRun = bookmarks.filter((each) => sameRun(each.setup, setup));
  const last = bookmarks[interruptedAt] as Bookmark | undefined;
  // An exercise may have gone on to a document of its own, and code to a case that it fails.
  const isAtLast =
    last &&
    (ofThisRun.includes(last) ||
      (taskIn(last.setup) && taskIn(setup)) ||
      (last.exercise && last.exercise === usePractice.getState().exercise?.kind));
  const here = isAtLast ? last : (ofThisRun.findLast((each) => each.step <= step) ?? ofThisRun.at(0));
  if (!here) return returnLesson();
  useLesson.setState({ index: bookmarks.indexOf(here) });
  if (ofThisRun.includes(here)) setUi({ staging: here });
}

/** After the last lesson comes the map, or the list if a lesson is still to be done. */
export async function nextLesson(): Promise<void> {
  const next = LESSONS.at(LESSONS.findIndex(({ id }) => id === useCourse.getState().open) + 1);
  if (next) return startLesson(next.id);
  returnLesson();
  setUi({ dialog: LESSONS.every(({ id }) => useCourse.getState().done.includes(id)) ? 'map' : 'course' });
}
