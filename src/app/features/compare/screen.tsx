import type { ReactElement, ReactNode } from 'react';
import { COMPARED_ARRANGEMENTS, comparedPanes } from '../../../figures/layout/compared.ts';
import { DocumentPanel } from '../../panels/DocumentPanel.tsx';
import { StreamsPanel, StructuresPanel, TwigPanel } from '../../panels/figures.tsx';
import { Refusal } from '../../panels/Refusal.tsx';
import { edit } from '../../state/editing.ts';
import type { Feature } from '../../state/feature.ts';
import { CountersPanel, SideHead } from './ComparePanels.tsx';

/** The same part of both runs. They share one pane, so that they align. */
function Pair({
  isStacked,
  children,
}: {
  isStacked: boolean;
  children: (run: number) => ReactNode;
}): ReactElement {
  return (
    <div className={isStacked ? 'pair stacked' : 'pair'}>
      <div>{children(0)}</div>
      <div>{children(1)}</div>
    </div>
  );
}

const chooseRival = (algorithm: string): void => edit({ compare: { algorithm, options: {} } });

/** The inputs and the totals above, and the two runs below. */
export const screen: Feature['screen'] = {
  applies: ({ scenes }) => scenes.length > 1,
  arrangements: COMPARED_ARRANGEMENTS,
  panes: comparedPanes,
  showsLine: true,
  contents: (shown, isPhone) => ({
    document: <DocumentPanel shown={shown} />,
    twig: <TwigPanel shown={shown} />,
    results: <CountersPanel shown={shown} />,
    sides: <Pair isStacked={isPhone}>{(run) => <SideHead shown={shown} run={run} />}</Pair>,
    streams: <Pair isStacked={isPhone}>{(run) => <StreamsPanel shown={shown} run={run} />}</Pair>,
    structures: (
      <Pair isStacked={isPhone}>
        {(run) => {
          const { refusal } = shown.outline.runs[run];
          return refusal ? (
            <Refusal refusal={refusal} onChoose={run === 0 ? undefined : chooseRival} />
          ) : (
            <StructuresPanel shown={shown} run={run} />
          );
        }}
      </Pair>
    ),
  }),
};
