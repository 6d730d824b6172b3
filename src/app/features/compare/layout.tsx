import type { ReactElement } from 'react';
import type { PanelName } from '../../../figures/panels.ts';
import { StreamsPanel, StructuresPanel } from '../../panels/figures.tsx';
import { panelsOf, showsOutline, twigShareOf } from '../../panels/layout.tsx';
import { Refusal } from '../../panels/Refusal.tsx';
import { edit } from '../../state/editing.ts';
import type { Layout } from '../../state/feature.ts';
import type { Shown } from '../../state/store.ts';
import { column, row, Split } from '../../ui/Split.tsx';
import { CountersPanel, SideHead } from './ComparePanels.tsx';

/** One algorithm of a comparison. */
function Side({
  shown,
  run,
  parts,
}: {
  shown: Shown;
  run: number;
  parts: readonly PanelName[];
}): ReactElement {
  const { name, refusal } = shown.outline.runs[run];
  const figures = {
    streams: !showsOutline(shown, run) && <StreamsPanel shown={shown} run={run} />,
    structures: <StructuresPanel shown={shown} run={run} />,
  };
  const one = (id: keyof typeof figures): Layout => ({
    id: `${id} ${run + 1}`,
    share: 50,
    content: parts.includes(id) && figures[id],
  });
  return (
    <div className="side" role="group" aria-label={`${run === 0 ? 'Left' : 'Right'}: ${name}`}>
      <SideHead shown={shown} run={run} />
      <div className="fill">
        {refusal ? (
          <Refusal
            refusal={refusal}
            onChoose={run === 0 ? undefined : (algorithm) => edit({ compare: { algorithm, options: {} } })}
          />
        ) : (
          <Split layout={column('side', 1, one('streams'), one('structures'))} />
        )}
      </div>
    </div>
  );
}

/** The inputs and the totals above, and the two runs below. */
export function comparisonLayout(
  shown: Shown,
  wanted: readonly PanelName[],
  phoneTab: PanelName | null,
): Layout | undefined {
  if (shown.scenes.length === 1) return undefined;
  const panels = panelsOf(shown);
  const one = (id: PanelName, share: number): Layout => ({
    id,
    share,
    content: wanted.includes(id) && panels[id],
  });
  const side = (run: number): Layout => ({
    id: `side ${run + 1}`,
    share: 50,
    content: <Side shown={shown} run={run} parts={phoneTab ? [phoneTab] : wanted} />,
  });
  const totals = { id: 'totals', share: 44, content: <CountersPanel shown={shown} /> };
  if (phoneTab === 'streams' || phoneTab === 'structures') return column('sides', 1, side(0), side(1));
  if (phoneTab) return phoneTab === 'results' ? totals : undefined;
  const twig = Math.min(Math.round(0.6 * twigShareOf(shown)), 25);
  return column(
    'comparison',
    1,
    row(
      'inputs',
      34,
      one('document', Math.max(56 - twig, 35)),
      one('twig', twig),
      ...(wanted.includes('results') ? [totals] : []),
    ),
    row('sides', 66, side(0), side(1)),
  );
}
