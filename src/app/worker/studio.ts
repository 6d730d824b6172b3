import { XmlDocument } from '../../engine/document/document.ts';
import { excerptOf, type Excerpt } from '../../engine/document/excerpt.ts';
import { summaryOf } from '../../engine/document/summary.ts';
import { parseQuery } from '../../engine/query/parse.ts';
import type { Lens } from '../../engine/scene/stage.ts';
import { catalogue, repairExample } from '../../engine/session/catalogue.ts';
import { destination, type Move } from '../../engine/session/moves.ts';
import { Session, type AnswerRow, type Request } from '../../engine/session/session.ts';
import { formatCount } from '../../engine/words.ts';
import { Background } from './background.ts';
import { load, problemOf, sourceOf } from './documents.ts';
import type { News, Opened, Problem, Sight, Source } from './protocol.ts';

/** Enough for any lecture example, whose length is then known from the first picture on. */
const FIRST_STEPS = 4000;
const BATCH = 1000;
const MOST_CUT_OUT = 40;

/** What the page can ask of the worker. Input that fails leaves the last good session in place. */
export class Studio {
  readonly catalogue = catalogue;
  readonly repairExample = repairExample;
  readonly sourceOf = sourceOf;
  private document: XmlDocument | Problem | undefined;
  private current: Session | undefined;
  private readonly background: Background;

  constructor(private readonly tell: (news: News) => void) {
    this.background = new Background(
      () => tell({ type: 'recorded' }),
      (error) => tell({ type: 'failed', message: String(error) }),
    );
  }

  /** A null source keeps the document as it is. */
  async open(source: Source | null, request: Request): Promise<Opened> {
    if (source) this.document = await load(source, (fraction) => this.tell({ type: 'loading', fraction }));
    const { document } = this;
    const problems = document && !(document instanceof XmlDocument) ? [document] : [];
    try {
      parseQuery(request.query);
      if (!(document instanceof XmlDocument)) return { problems };
      const session = new Session(document, request);
      for (const run of session.runs) run.record(FIRST_STEPS);
      this.current = session;
      this.work();
      return { outline: session.outline, summary: summaryOf(document) };
    } catch (error) {
      return { problems: [...problems, problemOf('query', error)] };
    }
  }

  look(step: number, lens: Lens): Sight {
    const { runs } = this.session;
    return { scenes: runs.map((run) => run.scene(step, lens)), statuses: runs.map((run) => run.status) };
  }

  move(step: number, move: Move, folded: readonly string[]): number {
    return destination(this.session.runs[0], step, move, folded);
  }

  answerRows(from: number, count: number): AnswerRow[] {
    return this.session.answerRows(from, count);
  }

  cutOut(node: number): Excerpt {
    return excerptOf(this.session.answer.problem.doc, node, MOST_CUT_OUT);
  }

  stopRecording(): void {
    for (const { recording } of this.session.runs) {
      recording?.stop(`Recording was stopped. The first ${formatCount(recording.length)} steps are kept.`);
    }
    this.tell({ type: 'recorded' });
  }

  private get session(): Session {
    if (!this.current) throw new Error('Nothing is open.');
    return this.current;
  }

  private work(): void {
    const { runs } = this.session;
    const isDone = (): boolean => runs.every((run) => run.status.hasEnded);
    if (isDone()) return this.background.stop();
    this.background.start(() => {
      for (const run of runs) run.record(BATCH);
      return !isDone();
    });
  }
}
