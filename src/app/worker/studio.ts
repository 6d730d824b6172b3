import { formatCount } from '../../engine/common/words.ts';
import type { Finding, Goal } from '../../engine/compare/bad-case.ts';
import type { Measures } from '../../engine/compare/measure.ts';
import { firstDifference, stepBeside, type Difference } from '../../engine/compare/side-by-side.ts';
import { allStops, nextStop, stopsAt, type Breakpoints } from '../../engine/debug/breakpoints.ts';
import type { Profile } from '../../engine/debug/element-profile.ts';
import type { Story } from '../../engine/debug/story.ts';
import { XmlDocument } from '../../engine/document/document.ts';
import type { DocumentEdit } from '../../engine/document/edit.ts';
import { excerptOf, type Excerpt } from '../../engine/document/excerpt.ts';
import { summaryOf } from '../../engine/document/summary.ts';
import type { Figures } from '../../engine/experiments/verdict.ts';
import type { Analysis } from '../../engine/optimality/crosses.ts';
import type { GameMove, GameState } from '../../engine/optimality/game.ts';
import type { Question } from '../../engine/practice/questions.ts';
import type { QueryEdit } from '../../engine/query/edit.ts';
import type { Viewport } from '../../engine/scene/context.ts';
import { destination, type Move } from '../../engine/session/moves.ts';
import type { Run } from '../../engine/session/run.ts';
import { Session, type AnswerRow, type Choice, type Request } from '../../engine/session/session.ts';
import { BATCH, type Task } from '../../engine/session/task.ts';
import type { Topic } from '../../engine/steps/decisions.ts';
import { load, problemOf, sourceOf } from './documents.ts';
import { changeOf, type Version } from './edits.ts';
import type { Trial } from './experimenting.ts';
import type { ExportJob } from './exporting.ts';
import type { News, Opened, Problem, Source, StepView } from './protocol.ts';
import { entries, registryFor } from './shelf.ts';
import { Tasks } from './tasks.ts';

/** Enough for any lecture example, whose length is then known from the first picture on. */
const FIRST_STEPS = 4000;
const REPORT_MS = 150;
const MOST_CUT_OUT = 40;

/** Not needed for the first step. */
type Studies = typeof import('./studies.ts');
const studies = (): Promise<Studies> => import('./studies.ts');

/** A long task gives undefined when a later request has made it pointless. */
type Later<Outcome> = Promise<Outcome | undefined>;

/** What the page can ask of the worker. Input that fails leaves the last good session in place. */
export class Studio {
  readonly catalogue = (): typeof entries => entries;
  readonly repairExample = async (
    choice: Choice,
    line: string,
  ): Promise<ReturnType<Studies['repairExample']>> => (await studies()).repairExample(choice, line);
  readonly lineages = async (): Promise<ReturnType<Studies['lineages']>> => (await studies()).lineages();
  readonly repairs = async (): Promise<ReturnType<Studies['allRepairs']>> => (await studies()).allRepairs();
  readonly sourceOf = sourceOf;
  readonly editDocument = async (
    xml: string,
    edit: DocumentEdit,
  ): Promise<ReturnType<Studies['editDocument']>> => (await studies()).editDocument(xml, edit);
  readonly editQuery = async (text: string, edit: QueryEdit): Promise<string> =>
    (await studies()).editQuery(text, edit);
  private loaded: { readonly source: Source; readonly outcome: XmlDocument | Problem } | undefined;
  private current: Version | undefined;
  private shownStep = 0;
  private readonly tasks = new Tasks(navigator.hardwareConcurrency);

  constructor(private readonly tell: (news: News) => void) {}

  /** A null source keeps the document as it is. */
  async open(source: Source | null, request: Request, isEdit: boolean): Promise<Opened> {
    if (source)
      this.loaded = {
        source,
        outcome: await load(source, (fraction) => this.tell({ type: 'loading', fraction })),
      };
    if (!this.loaded) throw new Error('No document was given.');
    const { outcome } = this.loaded;
    const registry = await registryFor(request);
    const problems = outcome instanceof XmlDocument ? [] : [outcome];
    try {
      registry.parseQuery(request.query, {});
      if (!(outcome instanceof XmlDocument)) return { problems };
      outcome.onProgress = (fraction) => this.tell({ type: 'loading', fraction });
      const version = { source: this.loaded.source, session: new Session(outcome, request, registry) };
      const change = isEdit && this.current ? changeOf(this.current, version) : null;
      this.current = version;
      this.startRecording(version.session.runs);
      return { outline: version.session.outline, summary: summaryOf(outcome), change };
    } catch (error) {
      return { problems: [...problems, problemOf('query', error)] };
    }
  }

  /** The second run is shown at `otherStep`, or if that is null, as far into the document as the first. */
  look(step: number, otherStep: number | null, viewport: Viewport, breakpoints: Breakpoints): StepView {
    if (step !== this.shownStep) this.tasks.giveWay();
    this.shownStep = step;
    const { runs } = this.session;
    const [first, ...others] = runs;
    const scene = first.scene(step, viewport);
    const moment = first.recording?.stateAt(scene.step).moment;
    return {
      scenes: [
        scene,
        ...others.map((run) => run.scene(otherStep ?? stepBeside(first, scene.step, run), viewport)),
      ],
      statuses: runs.map((run) => run.status),
      isAtBreakpoint: moment ? stopsAt(first, breakpoints, moment) : false,
    };
  }

  move(step: number, move: Move, folded: readonly string[]): number {
    return destination(this.run, step, move, folded);
  }

  stopRecording(): void {
    for (const { recording } of this.session.runs) {
      recording?.stop(`Recording was stopped. The first ${formatCount(recording.length)} steps are kept.`);
    }
  }

  answerRows(from: number, count: number): AnswerRow[] {
    return this.session.answerRows(from, count);
  }

  cutOut(node: number): Excerpt {
    return excerptOf(this.session.answer.problem.doc, node, MOST_CUT_OUT);
  }

  nextStop(breakpoints: Breakpoints, from: number, direction: 1 | -1): Later<number | null> {
    return this.tasks.run('next stop', nextStop(this.run, breakpoints, from, direction));
  }

  allStops(breakpoints: Breakpoints): Later<{ count: number; marks: number[] }> {
    return this.tasks.run('all stops', allStops(this.run, breakpoints));
  }

  async profile(node: number): Promise<Profile | undefined> {
    const { profileOf } = await studies();
    const { answer } = this.session;
    return node < answer.problem.doc.table.size ? profileOf(answer, node) : undefined;
  }

  async story(node: number): Later<Story> {
    const { storyOf } = await import('../../engine/debug/story.ts');
    return this.tasks.run('story', storyOf(this.run, node));
  }

  async questions(from: number, topics: readonly Topic[]): Later<Question[]> {
    const { questionsOf } = await import('../../engine/practice/questions.ts');
    return this.tasks.run('questions', questionsOf(this.run, from, topics));
  }

  async exercise(seed: number): Promise<string> {
    return (await studies()).exerciseFor(this.session.answer.problem.query, seed);
  }

  firstDifference(): Later<Difference | null> {
    return this.tasks.run('difference', firstDifference(this.session.runs));
  }

  async measureAll(): Later<Measures[]> {
    return this.tasks.run(
      'measures',
      (await studies()).measureAll(this.session.answer, this.session.outline.runs),
    );
  }

  async findBadCase(goal: Goal): Later<Finding> {
    return this.tasks.run('bad case', (await studies()).findBadCase(this.session.answer.problem.query, goal));
  }

  async crosses(): Later<Analysis> {
    return this.tasks.run('crosses', (await studies()).analyseCrosses(this.session.answer));
  }

  async playGame(level: number, moves: readonly GameMove[]): Promise<GameState> {
    return (await studies()).playGame(level, moves);
  }

  async trial(trial: Trial): Later<{ elements: number; figures: Figures }> {
    return this.tasks.run('trial', (await studies()).runTrial(trial, this.session.answer.problem.doc));
  }

  abandon(task: 'trial' | 'all stops' | 'story' | 'measures' | 'bad case' | 'crosses'): void {
    this.tasks.abandon(task);
  }

  async export(job: ExportJob): Promise<string[]> {
    return (await import('./exporting.ts')).exported(this.session, job);
  }

  async csv(): Promise<Blob> {
    return (await import('./exporting.ts')).csvOf(this.session);
  }

  private get session(): Session {
    if (!this.current) throw new Error('Nothing is open.');
    return this.current.session;
  }

  private get run(): Run {
    return this.session.runs[0];
  }

  private startRecording(runs: readonly Run[]): void {
    const { tell } = this;
    function* recordAll(): Task<void> {
      for (let reportedAt = 0; !runs.every((run) => run.status.hasEnded); yield) {
        for (const run of runs) run.record(BATCH);
        if (performance.now() - reportedAt < REPORT_MS) continue;
        reportedAt = performance.now();
        tell({ type: 'recorded' });
      }
      tell({ type: 'recorded' });
    }
    this.tasks.abandon();
    for (const run of runs) run.record(FIRST_STEPS);
    if (runs.every((run) => run.status.hasEnded)) return;
    this.tasks
      .run('recording', recordAll())
      .catch((error: unknown) => tell({ type: 'failed', message: String(error) }));
  }
}
