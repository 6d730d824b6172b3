import { accepting, algorithmById } from '../algorithms/registry.ts';
import type { Answer } from '../answer/answer.ts';
import type { Count } from '../count.ts';
import type { XmlDocument } from '../document/document.ts';
import { DEFAULT_LIMIT } from '../launch.ts';
import { parseQuery } from '../query/parse.ts';
import type { Returns } from '../query/query.ts';
import type { Row } from '../rows.ts';
import { answerOf, noticesOf } from '../run.ts';
import { DEFAULT_LENS, Stage } from '../scene/stage.ts';
import { cellViews, type RowView } from '../scene/table-view.ts';
import { twigView, type TwigNodeView } from '../scene/twig-view.ts';
import { RowLog } from '../structures/row-log.ts';
import type { Options } from '../trace/listing.ts';
import { normalizeSpace, shortened } from '../words.ts';
import { Run, type RunOutline } from './run.ts';

/** An algorithm in one of its variants. */
export interface Choice {
  readonly algorithm: string;
  readonly options: Options;
}

/** What to ask of a document. */
export interface Request extends Choice {
  readonly query: string;
  readonly returns: Returns;
  /** A second algorithm, to run beside the first. */
  readonly compare: Choice | null;
}

/** What does not change from step to step. */
export interface Outline {
  readonly twig: readonly TwigNodeView[];
  readonly count: Count;
  /** How many rows of the direct answer can be listed. */
  readonly listable: number;
  readonly notices: readonly string[];
  /** Ids of the algorithms that accept the query. */
  readonly acceptedBy: readonly string[];
  /** The first algorithm, and the one compared with it. */
  readonly runs: readonly RunOutline[];
}

export interface AnswerRow extends RowView {
  /** The start of the last column's string value. */
  readonly value: string;
}

/** A query on a document: its direct answer, and the runs that are stepped beside it. */
export class Session {
  readonly answer: Answer;
  readonly runs: readonly Run[];
  readonly outline: Outline;
  private readonly listed: RowLog;
  private readonly unlisted: Generator<Row, void>;

  constructor(doc: XmlDocument, request: Request) {
    const query = parseQuery(request.query, { returns: request.returns });
    const answer = (this.answer = answerOf(doc, query));
    const choices = request.compare ? [request, request.compare] : [request];
    this.runs = choices.map(({ algorithm, options }) => new Run(answer, algorithmById(algorithm), options));
    this.outline = {
      twig: twigView(query),
      count: answer.count,
      listable: Math.min(Number(answer.count), DEFAULT_LIMIT),
      notices: noticesOf(answer),
      acceptedBy: accepting(query).map(({ id }) => id),
      runs: this.runs.map((run) => run.outline),
    };
    this.listed = new RowLog(query.columns.length);
    this.unlisted = answer.rows();
  }

  /** Rows of the direct answer, which are made only when someone scrolls to them. */
  answerRows(from: number, count: number): AnswerRow[] {
    const { answer, listed } = this;
    const { doc, query } = answer.problem;
    const to = Math.min(from + count, this.outline.listable);
    while (listed.length < to) listed.append(this.unlisted.next().value ?? []);
    const stage = new Stage(answer, DEFAULT_LENS, []);
    const columns = query.columns.map((q) => q.id);
    return Array.from({ length: Math.max(to - from, 0) }, (_, offset) => {
      const row = listed.row(from + offset);
      const last = row[row.length - 1];
      const value =
        typeof last === 'number' ? shortened(normalizeSpace(doc.value(last).slice(0, 400)), 80) : '';
      return { index: from + offset, cells: cellViews(stage, row, columns), value };
    });
  }
}
