import { share } from '../dialogs/copy-link.ts';
import { addBookmark, leaveCourse, useLesson, visitNeighbour } from '../lesson/lesson.ts';
import { redo, undo } from '../state/editing.ts';
import { changeSpeed, enqueue, goTo, move, pause, togglePlay } from '../state/playback.ts';
import { deselect, openDialog, setUi, ui } from '../state/ui.ts';
import { runToBreakpoint } from '../study/breakpoints.ts';
import { toggleComparing } from '../study/compare.ts';
import { chooseOption, nextQuestion, togglePredicting } from '../study/predict.ts';
import { togglePresenting } from './present.ts';

export interface Command {
  readonly label: string;
  /** As the list of keys shows them; `nameOfKey` in keyboard.ts gives the same names. */
  readonly keys: readonly string[];
  readonly run: () => void;
}

const byHand = (action: () => void) => (): void => {
  pause();
  action();
};

const focus = (id: string) => (): void => document.getElementById(id)?.focus();

/** What the two buttons of a clicker do. */
function click(direction: 1 | -1): void {
  const { isPresenting, clicksBookmarks, isBlank } = ui();
  if (isBlank) setUi({ isBlank: false });
  else if (direction > 0 && nextQuestion()) return;
  else if (isPresenting && clicksBookmarks && useLesson.getState().lesson.bookmarks.length > 0)
    visitNeighbour(direction);
  else move(direction > 0 ? 'forward' : 'back');
}

function leave(): void {
  if (ui().selection) deselect();
  else if (ui().isPresenting) togglePresenting();
}

/** A clicker's third button sends "." or "B". */
const blank = (): void => setUi(({ isPresenting, isBlank }) => ({ isBlank: isPresenting && !isBlank }));

/** Everything that has a key. Buttons, the keyboard and the list of keys all come from here. */
export const COMMANDS = {
  forward: { label: 'Step forward', keys: ['→', 'Page Down'], run: byHand(() => click(1)) },
  back: { label: 'Step back', keys: ['←', 'Page Up'], run: byHand(() => click(-1)) },
  over: { label: 'Step over the call', keys: ['O'], run: byHand(() => move('over')) },
  out: { label: 'Step out of the call', keys: ['U'], run: byHand(() => move('out')) },
  start: { label: 'Go to the start', keys: ['Home'], run: byHand(() => enqueue(() => goTo(0))) },
  end: { label: 'Go to the end', keys: ['End'], run: byHand(() => enqueue(() => goTo(Infinity))) },
  play: { label: 'Play or pause', keys: ['Space'], run: togglePlay },
  faster: { label: 'Play faster', keys: ['+'], run: () => changeSpeed(1) },
  slower: { label: 'Play slower', keys: ['-'], run: () => changeSpeed(-1) },
  goTo: { label: 'Go to a step by number', keys: ['G'], run: focus('go-to') },
  nextStop: { label: 'Run to the next breakpoint', keys: ['N'], run: byHand(() => runToBreakpoint(1)) },
  previousStop: {
    label: 'Run back to the last breakpoint',
    keys: ['Shift+N'],
    run: byHand(() => runToBreakpoint(-1)),
  },
  bookmark: {
    label: 'Bookmark this step',
    keys: ['B'],
    run: () => (ui().isPresenting ? blank() : byHand(addBookmark)()),
  },
  nextBookmark: { label: 'Next bookmark', keys: [']'], run: () => visitNeighbour(1) },
  previousBookmark: { label: 'Previous bookmark', keys: ['['], run: () => visitNeighbour(-1) },
  query: { label: 'Edit the query; Enter leaves it', keys: ['/'], run: focus('query') },
  undo: { label: 'Undo', keys: ['Ctrl+Z'], run: undo },
  redo: { label: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], run: redo },
  examples: { label: 'Examples', keys: ['E'], run: openDialog('examples') },
  course: { label: 'Course', keys: ['K'], run: openDialog('course') },
  map: { label: 'Map of the field', keys: ['Shift+M'], run: openDialog('map') },
  experiments: { label: 'The papers’ experiments', keys: ['Shift+E'], run: openDialog('experiments') },
  repairs: { label: 'Repairs', keys: ['R'], run: openDialog('repairs') },
  predict: { label: 'Predict', keys: ['Q'], run: togglePredicting },
  compare: { label: 'Compare', keys: ['C'], run: toggleComparing },
  badCase: { label: 'Find a bad case', keys: ['F'], run: openDialog('bad-case') },
  crosses: { label: 'Matching crosses', keys: ['M'], run: openDialog('crosses') },
  game: { label: 'Be the algorithm: a game', keys: ['A'], run: openDialog('game') },
  share: { label: 'Share', keys: ['S'], run: share },
  lesson: { label: 'Lesson', keys: ['L'], run: () => (leaveCourse(), setUi({ dialog: 'lesson' })) },
  export: { label: 'Export', keys: ['X'], run: openDialog('export') },
  present: { label: 'Present', keys: ['P'], run: togglePresenting },
  blank: { label: 'Blank the screen while presenting', keys: ['.'], run: blank },
  leave: { label: 'Close, or stop presenting', keys: ['Esc'], run: leave },
  keys: { label: 'Keys and legend', keys: ['?'], run: openDialog('keys') },
} satisfies Record<string, Command>;

/** The digits answer the open question. */
export const ANSWER_COMMANDS: readonly Command[] = Array.from({ length: 9 }, (_, place) => ({
  label: `Answer ${place + 1}`,
  keys: [String(place + 1)],
  run: () => chooseOption(place),
}));

/** A command as the props of an `IconButton`. */
export function propsOf({ label, keys, run }: Command): {
  label: string;
  shortcut: string;
  onClick: () => void;
} {
  return { label, shortcut: keys[0], onClick: run };
}
