import { loadDocument } from '../../../engine/document/load.ts';
import { parseQuery } from '../../../engine/languages/parse.ts';
import { answerOf } from '../../../engine/run/result.ts';
import type { Input } from '../../../engine/steps/line.ts';
import type { Figure } from '../../../figures/shapes.ts';
import { thumbnailFigure } from '../../../figures/thumbnail.ts';
import type { OpenSession } from '../../worker/protocol.ts';

export const thumbnail = (_: OpenSession, { xml, query, returns }: Input): Figure =>
  thumbnailFigure(answerOf(loadDocument(xml), parseQuery(query, { returns })));
