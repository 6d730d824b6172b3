import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { algorithms, loadDocument, parseQuery, run } from '../../src/engine/index.ts';
import { variantsOf } from '../support/runs.ts';

const { CORPUS } = process.env;

describe.runIf(CORPUS)('the corpus', () => {
  const cases = CORPUS ? JSON.parse(readFileSync(join(CORPUS, 'cases.json'), 'utf8')) : [];

  test.each(cases)('$doc $query', ({ doc: file, query: text, count }) => {
    const doc = loadDocument(readFileSync(join(CORPUS, file)));
    const query = parseQuery(text, { returns: 'last' });
    const { rows } = run(doc, query);
    expect(rows).toHaveLength(count);
    for (const info of algorithms.filter(({ accepts }) =>
      query.features.every((each) => accepts.includes(each)),
    )) {
      for (const options of info.family === 'Core' ? variantsOf(info) : [{}])
        expect(run(doc, query, { algorithm: info.id, options }).rows).toEqual(rows);
    }
  });
});
