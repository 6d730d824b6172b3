import { redo, undo } from '../state/editing.ts';
import { changeSpeed, enqueue, goTo, move, pause, togglePlay } from '../state/playback.ts';
import { setUi } from '../state/ui.ts';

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

/** Everything that has a key. Buttons, the keyboard and the list of keys all come from here. */
export const COMMANDS = {
  forward: { label: 'Step forward', keys: ['→', 'Page Down'], run: byHand(() => move('forward')) },
  back: { label: 'Step back', keys: ['←', 'Page Up'], run: byHand(() => move('back')) },
  over: { label: 'Step over the call', keys: ['O'], run: byHand(() => move('over')) },
  out: { label: 'Step out of the call', keys: ['U'], run: byHand(() => move('out')) },
  start: { label: 'Go to the start', keys: ['Home'], run: byHand(() => enqueue(() => goTo(0))) },
  end: { label: 'Go to the end', keys: ['End'], run: byHand(() => enqueue(() => goTo(Infinity))) },
  play: { label: 'Play or pause', keys: ['Space'], run: togglePlay },
  faster: { label: 'Play faster', keys: ['+'], run: () => changeSpeed(1) },
  slower: { label: 'Play slower', keys: ['-'], run: () => changeSpeed(-1) },
  goTo: { label: 'Go to a step by number', keys: ['G'], run: focus('go-to') },
  query: { label: 'Edit the query; Enter leaves it', keys: ['/'], run: focus('query') },
  examples: { label: 'Examples', keys: ['E'], run: () => setUi({ dialog: 'examples' }) },
  undo: { label: 'Undo', keys: ['Ctrl+Z'], run: undo },
  redo: { label: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], run: redo },
  keys: { label: 'This list', keys: ['?'], run: () => setUi({ dialog: 'keys' }) },
} satisfies Record<string, Command>;
