import type { ReactElement } from 'react';
import type { RunOutline } from '../../engine/session/run.ts';
import { chooseAlgorithm } from '../state/editing.ts';
import { useApp } from '../state/store.ts';

interface Props {
  readonly refusal: NonNullable<RunOutline['refusal']>;
  readonly onChoose?: (algorithm: string) => void;
}

export function Refusal({
  refusal: { reason, acceptedBy },
  onChoose = chooseAlgorithm,
}: Props): ReactElement {
  const catalogue = useApp((state) => state.catalogue);
  const able = catalogue.filter(({ id }) => acceptedBy.includes(id));
  return (
    <div className="prose" role="alert">
      <p>
        <strong>{reason}</strong>{' '}
        {able.length > 0
          ? 'These can:'
          : 'Nor can any other algorithm here, so there are no steps. The direct answer is under Results.'}
      </p>
      <div className="buttons">
        {able.map(({ id, name }) => (
          <button key={id} onClick={() => onChoose(id)}>
            Use {name}
          </button>
        ))}
      </div>
    </div>
  );
}
