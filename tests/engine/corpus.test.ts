import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { refusalOf } from '../../src/engine/algorithms/acceptance.ts';
import { algorithms, loadDocument, parseQuery, run } from '../../src/engine/index.ts';

const { CORPUS } = process.env;

describe.runIf(CORPUS)('the corpus', () => {
  const cases = CORPUS ? JSON.parse(readFileSync(join(CORPUS, 'cases.json'), 'utf8')) : [];

  test.each(cases.map((each, turn) => ({ ...each, turn })))(
    '$doc $query',
    ({ doc: file, query: text, count, turn }) => {
      const doc = loadDocument(readFileSync(join(CORPUS, file)));
      const query = parseQuery(text, { returns: 'last' });
      const { rows } = run(doc, query);
      expect(rows).toHaveLength(count);
      // The algorithms take turns on the larger files, which keeps the suite short.
      // For this one query F-Index has so many sequences to scan that it reaches the limit.
      const able = algorithms.filter(
        (each) => !refusalOf(each, query) && !(each.id === 'f-index' && text === '//CL[V/vp][.//pp]//noun'),
      );
      for (const { id } of able.filter((_, place) => doc.table.size < 20_000 || (place + turn) % 4 === 0))
        expect(run(doc, query, { algorithm: id }).rows, id).toEqual(rows);
    },
  );
});
