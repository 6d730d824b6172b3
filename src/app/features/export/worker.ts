import { REGISTRY } from '../../../engine/algorithms/registry.ts';
import type { XmlDocument } from '../../../engine/document/document.ts';
import { Session, type Request } from '../../../engine/session/session.ts';
import { csvLines } from '../../../figures/export/csv.ts';
import { slidesOf, WRITERS, type Format } from '../../../figures/export/formats.ts';
import type { Slide } from '../../../figures/export/slide.ts';
import { traceTableOf, type TraceFormat } from '../../../figures/export/trace-table.ts';
import type { Part } from '../../../figures/panels.ts';
import { load } from '../../worker/documents.ts';
import type { OpenSession, Source } from '../../worker/protocol.ts';

/** A moment of any run, such as a bookmark. */
export interface Moment {
  readonly source: Source;
  readonly request: Request;
  readonly step: number;
  readonly note: string;
}

export interface ExportJob {
  readonly format: Format;
  readonly part: Part;
  readonly title: string;
  readonly showsHindsight: boolean;
  /** Steps of the open run, or moments of any. */
  readonly what: { readonly from: number; readonly to: number } | readonly Moment[];
}

async function slidesOfMoments(
  moments: readonly Moment[],
  part: Part,
  showsHindsight: boolean,
): Promise<Slide[]> {
  const slides: Slide[] = [];
  let open: { source: Source; doc: XmlDocument } | undefined;
  for (const { source, request, step, note } of moments) {
    if (open?.source !== source) {
      const doc = await load(source, () => undefined);
      if ('where' in doc) throw new Error(doc.message);
      open = { source, doc };
    }
    const session = new Session(open.doc, { ...request, compare: null }, REGISTRY);
    const reached = session.runs[0].reach(step);
    slides.push(...slidesOf(session, reached, reached, part, { note, showsHindsight }));
  }
  return slides;
}

/** The text of each file. */
export async function exported(
  { session }: OpenSession,
  { format, part, title, what, showsHindsight }: ExportJob,
): Promise<string[]> {
  return WRITERS[format](
    'from' in what
      ? slidesOf(session, what.from, what.to, part, { showsHindsight })
      : await slidesOfMoments(what, part, showsHindsight),
    title,
  );
}

export function csv({ session: { answer } }: OpenSession): Blob {
  return new Blob([[...csvLines(answer)].join('')], { type: 'text/csv' });
}

export const traceTable = (
  { session }: OpenSession,
  format: TraceFormat,
  steps: readonly [number, number],
  title: string,
  showsHindsight: boolean,
): string => traceTableOf(session, format, steps, title, showsHindsight);
