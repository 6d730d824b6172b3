import type { Answer } from '../answer/answer.ts';
import { formatCount } from '../common/words.ts';
import type { Recording } from '../recording/recording.ts';
import type { RunState } from '../recording/state.ts';
import type { Moment } from '../steps/moment.ts';
import { narrationOf } from '../steps/step.ts';
import type { Element } from '../streams/element.ts';
import type { Event } from '../structures/kinds.ts';
import type { Declaration } from '../trace/declaration.ts';
import { toWords, type Word } from '../trace/phrase.ts';
import { isQueryNode, type Value } from '../trace/value.ts';
import { DEFAULT_VIEWPORT, SceneContext, type Viewport } from './context.ts';
import { progressOf, withoutHindsight } from './scene.ts';
import { structureViews } from './structure-views.ts';

export const TRACE_COLUMNS = ['heads', 'skipped', 'returned', 'action', 'stacks', 'output'] as const;
export type TraceColumn = (typeof TRACE_COLUMNS)[number];

/** One round, as a student would write it down: the heads before it, what it did, and what is held after it. */
export interface TraceRow {
  readonly round: number;
  readonly from: number;
  /** The last step that it tells of. */
  readonly to: number;
  readonly cells: Readonly<Record<TraceColumn, readonly Word[]>>;
  /** Whether it has changed nothing. Its action is then a sentence of the narration. */
  readonly isSilent: boolean;
}

/** Of a longer round, only the first steps are told. */
const MOST_STEPS = 2000;
const MOST_IN_CELL = 6;
const ROUNDS_IN_VIEW = 24;

/** In the merge of paths, a round is about one root element. */
const JOIN_LINE = 'mergeAllPathSolutions.next';

const VERBS: Partial<Record<Event['type'], string>> = {
  'stack.push': 'push',
  'stack.pop': 'pop',
  'list.append': 'list',
  'forest.push': 'store',
  'store.add': 'store',
  'store.remove': 'remove',
  'set.add': 'add',
};

function joinedUpTo(most: number, items: readonly (readonly Word[])[], gap: string): Word[] {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 1), [{ text: `+${formatCount(items.length - most + 1)}` }]]
      : items;
  return shown.flatMap((words, index) => (index > 0 ? [{ text: gap }, ...words] : words));
}

export const holdsElements = ({ kind, style }: Declaration): boolean =>
  style !== 'aside' && !['cursor', 'table', 'output', 'illustration', 'diagram'].includes(kind);

const isSame = (a: readonly Word[], b: readonly Word[]): boolean =>
  a.length === b.length && a.every((word, at) => word.text === b[at].text && word.node === b[at].node);

/** The depth of a round's own steps. A round may begin with the call of a whole run, whose first round it then is. */
function depthOf(first: Moment | null, second: Moment | null | undefined): number {
  return (second?.entered && !second.line.procedure.parameters ? second : first)?.depth ?? 0;
}

/** The rows of a run's trace table. */
export class TraceTable {
  /** Rounds that have ended, for as long as the viewer stays near them. */
  private readonly kept = new Map<string, TraceRow>();

  constructor(
    private readonly answer: Answer,
    private readonly recording: Recording,
    readonly columns: readonly TraceColumn[],
  ) {}

  view(step: number, { firstRound, showsHindsight }: Viewport): TraceView {
    const most = ROUNDS_IN_VIEW;
    const length = this.recording.rounds.roundAt(step);
    const first = Math.max(1, Math.min(firstRound ?? Infinity, length - most + 1));
    if (this.kept.size > 8 * most) this.kept.clear();
    const rows = Array.from({ length: Math.min(most, length - first + 1) }, (_, index) => {
      const round = first + index;
      const key = `${round} ${showsHindsight}`;
      const row = (round < length && this.kept.get(key)) || this.row(round, step, showsHindsight);
      if (round < length) this.kept.set(key, row);
      return row;
    });
    return { columns: this.columns, length, rows };
  }

  /** The round as far as it has got at `step`. A cell lists at most `most` things, and counts the rest. */
  row(round: number, step: number, showsHindsight: boolean, most = MOST_IN_CELL): TraceRow {
    const joined = joinedUpTo.bind(null, most);
    const { recording } = this;
    const { declarations } = recording;
    const from = recording.rounds.startOf(round);
    const to = Math.min(recording.rounds.endOf(round), step);
    const states = [...recording.states(from - 1, Math.min(to, from + MOST_STEPS))];
    const [before, first] = states;
    const depth = depthOf(first.moment, states.at(2)?.moment);
    const [skipped, output]: Word[][][] = [[], []];
    const actions: { verb: string; things: Word[][] }[] = [];
    let returned: Word[] = [];
    let joins: Word[] = [];
    const act = (verb: string, thing: Word[]): void => {
      if (actions.at(-1)?.verb !== verb) actions.push({ verb, things: [] });
      // An element that goes onto two stacks is told once.
      const { things } = actions[actions.length - 1];
      if (!isSame(things.at(-1) ?? [], thing)) things.push(thing);
    };

    for (const { moment } of states.slice(1)) {
      if (!moment) continue;
      // The round's own steps act. What is skipped in a call is skipped on the way to that.
      const isOwn = moment.depth <= depth;
      const decisions = moment.line.decides?.(moment.args) ?? [];
      for (const { topic, answer, about, partner, endsCall } of decisions) {
        if (topic === 'next' && isQueryNode(answer) && (!endsCall || moment.depth <= depth + 1))
          returned = this.words(answer);
        if (
          about &&
          answer === 'rejected' &&
          !moment.events.some((event) => this.isDrop(event, moment.events))
        )
          act('reject', this.words(partner ? [partner, about] : about));
      }
      if (moment.line.id === JOIN_LINE) joins = [{ text: 'join at ' }, ...this.words(moment.args.e)];
      // On a path query, a path is also a match.
      const lastRow = moment.events.findLast((event) => 'row' in event);
      for (const event of moment.events) {
        if (
          'row' in event &&
          event !== lastRow &&
          isSame(this.words(event.row), this.words(lastRow?.row ?? null))
        )
          continue;
        const verb = VERBS[event.type];
        const { symbol, q } = declarations[event.structure];
        if (verb && 'element' in event) act(verb, this.words(event.element));
        else if (event.type === 'forest.merge')
          act('merge', [{ text: `${symbol}[${this.answer.problem.query.nodes[q ?? 0].label}]`, q: q ?? 0 }]);
        else if (event.type === 'cursor.leap') skipped.push([{ text: '…', q: q ?? 0 }]);
        else if ('row' in event)
          output.push([
            ...this.words(event.row),
            ...(showsHindsight && 'wasted' in event && event.wasted ? [{ text: ' wasted' }] : []),
          ]);
        else if (this.isDrop(event, moment.events)) {
          if (isOwn && returned.length > 0) act('skip', this.words(event.element));
          else skipped.push(this.words(event.element));
        }
      }
    }
    const isCut = to > from + MOST_STEPS;
    const done = joined(
      actions.map(({ verb, things }) => [{ text: `${verb} ` }, ...joined(things, ' ')]),
      ', ',
    );
    const isSilent =
      to === recording.rounds.endOf(round) &&
      done.length + skipped.length + output.length + returned.length === 0;
    const last = states.findLast(({ moment }) => moment && moment.depth <= depth)?.moment;
    // A loop over a stream takes its next element in its first step.
    const isOverStream =
      first.moment?.line.text.startsWith('for each') &&
      first.moment.events.every((event) => event.type === 'cursor.advance' && !event.skipped);
    const cells = {
      heads: this.heads(isOverStream ? first : before),
      skipped: joined(skipped, ' '),
      returned,
      action:
        isSilent && last && !isCut
          ? narrationOf(recording.problem, showsHindsight ? last : withoutHindsight(last))
          : [...(done.length > 0 ? done : joins), ...(isCut ? [{ text: ' …' }] : [])],
      stacks: this.held(isCut ? recording.stateAt(to) : states[states.length - 1]),
      output: joined(output, ' '),
    };
    return { round, from, to, cells, isSilent };
  }

  private words(value: Value): Word[] {
    return toWords(this.recording.problem.doc, value);
  }

  /** An element is passed for good, and not moved from a list to a stack. */
  private isDrop(event: Event, all: readonly Event[]): event is Event & { element: Element } {
    return event.type === 'cursor.advance'
      ? event.skipped
      : event.type === 'list.remove' && !all.some(({ type }) => type === 'stack.push');
  }

  private contextAt(state: RunState): SceneContext {
    const { problem, declarations } = this.recording;
    const context = new SceneContext(this.answer, DEFAULT_VIEWPORT, [], problem);
    // A path of open elements is told of only if the query nodes have no structures of their own.
    const holders = declarations.filter(holdsElements);
    const own = holders.filter(({ q }) => q !== null);
    structureViews(context, own.length > 0 ? own : holders, state);
    return context;
  }

  private heads(state: RunState): Word[] {
    const context = this.contextAt(state);
    const progress = progressOf(context, this.recording.declarations, state);
    const heads = context.streams.flatMap((_, q) => {
      const head = progress.headOf(q);
      return head === null
        ? []
        : [
            typeof head === 'string'
              ? { text: head, q }
              : { text: head.text, sub: head.sub, node: head.node, q },
          ];
    });
    return heads.flatMap((head, index) => (index > 0 ? [{ text: ' ' }, head] : [head]));
  }

  /** What the stacks and other structures hold, a query node at a time, outermost element first. */
  private held(state: RunState): Word[] {
    const { held } = this.contextAt(state);
    const groups = this.recording.problem.streams.map((_, q) => {
      const own = new Map(
        held.filter(({ stream }) => stream === q).map((element) => [element.node, element]),
      );
      return joinedUpTo(
        MOST_IN_CELL,
        [...own.values()].sort((a, b) => a.start - b.start).map((element) => this.words(element)),
        ' ',
      );
    });
    return groups
      .filter((group) => group.length > 0)
      .flatMap((group, index) => (index > 0 ? [{ text: ' | ' }, ...group] : group));
  }
}

/** The rounds in view at one step. */
export interface TraceView {
  /** Those that the run has a use for. */
  readonly columns: readonly TraceColumn[];
  /** How many rounds have begun. */
  readonly length: number;
  readonly rows: readonly TraceRow[];
}
