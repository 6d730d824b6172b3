import { useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Entry } from '../../engine/algorithms/algorithm.ts';
import { hasWords } from '../../engine/common/words.ts';
import { useApp } from '../state/store.ts';

interface Props {
  readonly current: string;
  readonly onChoose: (id: string) => void;
}

function fits({ id, name, family, summary, paper, accepts, options }: Entry, search: string): boolean {
  const variants = Object.values(options).flatMap(({ values }) => Object.values(values));
  return hasWords([id, name, family, summary, paper, ...accepts, ...variants].join(' '), search);
}

/** ↑ and ↓ walk from the search box through the list, and Enter in the box takes the best hit. */
function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')];
  const index = stops.indexOf(event.target as HTMLElement);
  if (event.key === 'Enter' && index === 0)
    event.currentTarget.querySelector<HTMLElement>('[data-best=true]')?.click();
  else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
    stops.at((index + (event.key === 'ArrowDown' ? 1 : -1)) % stops.length)?.focus();
  else return;
  event.preventDefault();
}

/** The algorithms by family, with a mark on those that accept the query on screen. */
export function AlgorithmList({ current, onChoose }: Props): ReactElement {
  const catalogue = useApp((state) => state.catalogue);
  const acceptedBy = useApp((state) => state.shown?.outline.acceptedBy);
  const [search, setSearch] = useState('');
  const found = catalogue.filter((entry) => fits(entry, search));
  const wanted = search.trim().toLowerCase();
  const best =
    found.find(({ id, name }) => id.startsWith(wanted) || name.toLowerCase().startsWith(wanted)) ??
    found.at(0);
  return (
    <div className="algorithms" onKeyDown={onKeyDown}>
      <input
        type="search"
        aria-label="Search the algorithms"
        placeholder="Search by name, author or feature"
        spellCheck={false}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {found.length === 0 && <p role="status">No algorithm fits “{search}”.</p>}
      <div className="families">
        {[...new Set(found.map(({ family }) => family))].map((family) => (
          <div key={family} role="group" aria-label={family}>
            <strong className="muted">{family}</strong>
            {found
              .filter((entry) => entry.family === family)
              .map(({ id, name, summary }) => {
                const refuses = acceptedBy?.includes(id) === false;
                return (
                  <button
                    key={id}
                    value={id}
                    title={summary}
                    data-best={wanted !== '' && id === best?.id}
                    aria-current={id === current}
                    className={refuses ? 'refuses' : undefined}
                    onClick={() => (setSearch(''), onChoose(id))}
                  >
                    {name} {acceptedBy && <small>{refuses ? 'not this query' : '✓ accepts'}</small>}
                  </button>
                );
              })}
          </div>
        ))}
      </div>
    </div>
  );
}
