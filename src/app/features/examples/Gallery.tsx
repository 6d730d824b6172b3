import { useState, type ReactElement } from 'react';
import { hasWords } from '../../../engine/common/words.ts';
import { openExample } from '../../state/editing.ts';
import { useApp } from '../../state/store.ts';
import { closeDialog } from '../../state/ui.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Thumbnail } from './Thumbnail.tsx';
import './examples.css';

/** So that "twig 2 stack" is Twig²Stack. */
const squeezed = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\W/g, '');

/** Words of lectures and papers, with what the examples say in their place. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/wast/i, 'suboptimal sub-optimal non-optimal optimality useless intermediate results'],
  [/(^|[\s(])\/([\s,.]|$)/, 'parent-child P-C'],
  [/(^|[\s(])\/\/([\s,.]|$)/, 'ancestor-descendant A-D'],
  [/\bnot\(/, 'negation negated'],
];

const withSynonyms = (text: string): string =>
  [text, ...SYNONYMS.flatMap(([pattern, words]) => (pattern.test(text) ? words : []))].join(' ');

/** The examples: first those of the algorithm that the search names, then those of the current one. */
export default function Gallery(): ReactElement {
  const catalogue = useApp((state) => state.catalogue);
  const current = useApp((state) => state.setup.algorithm);
  const [search, setSearch] = useState('');
  const first = catalogue.find(({ name }) => squeezed(name) === squeezed(search))?.id ?? current;
  const entries = catalogue
    .map((entry) => ({
      ...entry,
      examples: entry.examples.filter(({ title, watch, query, source }) =>
        hasWords(
          [
            entry.id,
            entry.name,
            entry.family,
            entry.summary,
            withSynonyms(`${title} ${watch} ${query}`),
            source,
          ].join(' '),
          search,
        ),
      ),
    }))
    .filter(({ examples }) => examples.length > 0)
    .toSorted((a, b) => Number(b.id === first) - Number(a.id === first));
  return (
    <Dialog
      title="Examples"
      tools={
        <input
          type="search"
          className="gallery-search"
          aria-label="Search the examples"
          placeholder="Search by algorithm, query or word"
          spellCheck={false}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      }
    >
      {entries.length === 0 && (
        <p className="gallery" role="status">
          No example has “{search}”.
        </p>
      )}
      {entries.map(({ id, name, summary, examples }) => (
        <section key={id} className="gallery">
          <h3>
            {name} <span className="muted">{summary}</span>
          </h3>
          <div>
            {examples.map((example) => (
              <button
                key={example.id}
                title={example.source}
                onClick={() => (closeDialog(), openExample(example.id))}
              >
                <Thumbnail example={example} />
                <strong>{example.title}</strong>
                <code>{example.query}</code>
                <span>{example.watch}</span>
                <small className="muted">{example.source?.replace(/, “.*”/, '') ?? 'Our own'}</small>
              </button>
            ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}
