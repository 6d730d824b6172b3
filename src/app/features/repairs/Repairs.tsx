import { useState, type ReactElement } from 'react';
import type { Entry } from '../../../engine/algorithms/algorithm.ts';
import { counted, listed } from '../../../engine/common/words.ts';
import type { RepairEntry } from '../../../engine/repairs/repairs.ts';
import { notation } from '../../../figures/text.ts';
import { useApp } from '../../state/store.ts';
import { attempt } from '../../state/sync.ts';
import { closeDialog } from '../../state/ui.ts';
import { Page } from '../../ui/Page.tsx';
import { useReply } from '../../ui/use-reply.ts';
import { Words } from '../../ui/Words.tsx';
import { inWorker, openRepair } from './RepairLink.tsx';
import './repairs.css';

function Repair({
  repair: { choice, line, procedure, text, why, example, sharedWith },
  options,
}: {
  repair: RepairEntry;
  options: Entry['options'];
}): ReactElement {
  return (
    <li>
      <strong>
        {procedure}: <Words words={notation(text)} isInert />
      </strong>
      <p>
        {why} {sharedWith.length > 0 && <span className="muted">Also in {listed(sharedWith)}.</span>}
      </p>
      {Object.entries(choice.options).map(([key, value]) => (
        <small key={key} className="muted">
          {options[key].label}: {options[key].values[value]}
        </small>
      ))}
      <button onClick={() => attempt(openRepair(line, choice).then(closeDialog))}>
        Run <code>{example.query}</code>
      </button>
    </li>
  );
}

export default function Repairs(): ReactElement {
  const catalogue = useApp((state) => state.catalogue);
  const all = useReply(inWorker.allRepairs) ?? [];
  const [search, setSearch] = useState('');
  const sections = catalogue
    .map((entry) => ({
      ...entry,
      repairs: all.filter(
        ({ choice, why, procedure, sharedWith }) =>
          choice.algorithm === entry.id &&
          [entry.name, procedure, why, ...sharedWith]
            .join(' ')
            .toLowerCase()
            .includes(search.trim().toLowerCase()),
      ),
    }))
    .filter(({ repairs }) => repairs.length > 0);
  return (
    <Page name="repairs">
      <p>
        {all.length > 0 ? counted(all.length, 'line') : 'Some lines'} of our listings depart from the printed
        algorithm, and are marked † there. Each example opens at the step where its repair acts.
      </p>
      <input
        aria-label="Search the repairs"
        placeholder="Search by algorithm or word"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {sections.map(({ id, name, paper, options, repairs }) => (
        <section key={id} className="repairs">
          <h3>
            {name} <span className="muted">{paper}</span>
          </h3>
          <ul>
            {repairs.map((repair) => (
              <Repair key={repair.why} repair={repair} options={options} />
            ))}
          </ul>
        </section>
      ))}
      {all.length > 0 && sections.length === 0 && <p className="muted">No repair has that word.</p>}
    </Page>
  );
}
