import type { ReactElement } from 'react';
import type { QueryEdit } from '../../../engine/query/edit.ts';
import { AXES, type Axis } from '../../../engine/query/query.ts';
import type { TwigNodeView } from '../../../engine/scene/twig-view.ts';
import { Card } from '../../ui/Card.tsx';
import { Words } from '../../ui/Words.tsx';
import { EditForm } from './EditForm.tsx';
import { editTwig } from './tree-edits.ts';

const EDGES = [
  ['child', '/'],
  ['descendant', '//'],
  ['following-sibling', 'following-sibling'],
] as const;
const WRAPPERS = ['not', 'optional', 'group'] as const;
const CONNECTIVES = ['and', 'or', 'xor', 'ordered'] as const;

function Row({
  label,
  choices,
}: {
  label: string;
  choices: readonly (readonly [text: string, isOn: boolean, edit: QueryEdit])[];
}): ReactElement {
  return (
    <div className="buttons" role="group" aria-label={label}>
      <span className="muted">{label}</span>
      {choices.map(([text, isOn, edit]) => (
        <button key={text} aria-pressed={isOn} onClick={() => editTwig(edit)}>
          {text}
        </button>
      ))}
    </div>
  );
}

/** The edits of a query node. */
export default function QueryNodeCard({
  node,
  twig,
}: {
  node: TwigNodeView;
  twig: readonly TwigNodeView[];
}): ReactElement {
  const { id: q, label, parent, axis, isMarked, edgeNote } = node;
  const isRoot = parent === null;
  const peers = twig.filter((each) => each.parent === parent);
  const operators = edgeNote.replace(/\d+\w+/, 'ordered').split(' ');
  const connective = CONNECTIVES.find((each) => each === operators[0]) ?? 'and';
  return (
    <Card title={<Words words={[{ text: 'Query node ' }, { text: label, q }]} />}>
      <Row
        label="Edge"
        choices={EDGES.slice(0, isRoot ? 2 : 3).map(([each, text]) => [
          text,
          each === axis,
          { type: 'edge', q, axis: each },
        ])}
      />
      {!isRoot && (
        <label className="buttons">
          <span className="muted">Any axis</span>
          <select
            value={axis}
            onChange={({ target }) => editTwig({ type: 'edge', q, axis: target.value as Axis })}
          >
            {AXES.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
      )}
      {!isRoot && (
        <Row
          label="Branch"
          choices={WRAPPERS.map((operator) => [
            operator,
            operators.at(-1) === operator,
            { type: 'toggle', q, operator },
          ])}
        />
      )}
      {!isRoot && peers.length > 1 && (peers[0] !== node || connective !== 'and') && (
        <Row
          label="With its neighbour"
          choices={CONNECTIVES.map((operator) => [
            operator,
            operator === connective,
            { type: 'combine', q, operator },
          ])}
        />
      )}
      <div className="buttons">
        <button aria-pressed={isMarked} onClick={() => editTwig({ type: 'mark', q })}>
          Return it, with $
        </button>
      </div>
      <EditForm
        placements={isRoot ? [] : ['into']}
        onEdit={(type, test) => editTwig({ type, q, test })}
        onDelete={isRoot && peers.length === 1 ? undefined : () => editTwig({ type: 'delete', q })}
        onAddQuery={isRoot ? (test) => editTwig({ type: 'add-query', q, test }) : undefined}
      />
    </Card>
  );
}
