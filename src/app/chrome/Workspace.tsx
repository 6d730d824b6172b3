import { lazy, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { PANELS, type PanelName } from '../../figures/panels.ts';
import { Choices } from '../common/Choices.tsx';
import { Guard } from '../common/Guard.tsx';
import { DocumentPanel } from '../panels/DocumentPanel.tsx';
import { StreamsPanel, StructuresPanel, TwigPanel } from '../panels/figures.tsx';
import { ListingPanel } from '../panels/ListingPanel.tsx';
import { Refusal } from '../panels/Refusal.tsx';
import { ResultsPanel } from '../panels/ResultsPanel.tsx';
import { edit } from '../state/editing.ts';
import { useApp, type Shown } from '../state/store.ts';
import { setUi, useUi } from '../state/ui.ts';
import { CountersPanel, SideHead } from '../study/ComparePanels.tsx';
import { column, row, Split, type Layout } from './Split.tsx';

const Inspector = lazy(() => import('../study/Inspector.tsx'));

type Panels = Record<PanelName, ReactNode>;

function panelsOf(shown: Shown | null): Panels {
  const blank = <div className="panel" />;
  return {
    document: <DocumentPanel shown={shown} />,
    twig: shown ? <TwigPanel shown={shown} /> : blank,
    streams: shown ? <StreamsPanel shown={shown} /> : blank,
    structures: shown ? <StructuresPanel shown={shown} /> : blank,
    listing: shown ? <ListingPanel shown={shown} /> : blank,
    results: shown ? <ResultsPanel shown={shown} /> : blank,
  };
}

/** A plan or a result tree is tall, and no stream is read while it is shown, so it takes the streams' room. */
const showsOutline = (shown: Shown | null, run: number): boolean =>
  shown?.scenes[run].structures.some(({ kind }) => kind === 'outline') ?? false;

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

/** Of the row that it shares with the document, in percent. */
function twigShareOf(shown: Shown | null): number {
  const nodes = shown?.outline.twig ?? [];
  const leaves = nodes.filter(({ id }) => nodes.every(({ parent }) => parent !== id)).length;
  return nodes.filter(({ parent }) => parent === null).length > 1 ? 46 : leaves > 3 ? 38 : 28;
}

function layoutOf(shown: Shown | null, wanted: readonly PanelName[], isPresenting: boolean): Layout {
  const panels = panelsOf(shown);
  const one = (id: PanelName, share: number): Layout => ({
    id,
    share,
    content: wanted.includes(id) && panels[id],
  });
  if (shown && shown.scenes.length > 1) {
    const side = (run: number): Layout => ({
      id: `side ${run + 1}`,
      share: 50,
      content: <Side shown={shown} run={run} parts={wanted} />,
    });
    const twig = Math.min(Math.round(0.6 * twigShareOf(shown)), 25);
    const totals = {
      id: 'totals',
      share: 44,
      content: wanted.includes('results') && <CountersPanel shown={shown} />,
    };
    return column(
      'comparison',
      1,
      row('inputs', 34, one('document', Math.max(56 - twig, 35)), one('twig', twig), totals),
      row('sides', 66, side(0), side(1)),
    );
  }
  const hasStorage =
    shown?.scenes[0].hasIllustrations ||
    shown?.scenes[0].structures.some(({ kind }) => kind === 'forest' || kind === 'store');
  const text = column('listing and results', 35, one('listing', 67), one('results', 33));
  // Large type leaves no height for three rows, but without the listing there is width for two columns.
  if (isPresenting && !wanted.includes('listing') && !wanted.includes('results')) {
    return row(
      'all',
      1,
      column('inputs', 36, one('document', 62), one('twig', 38)),
      column('figures', 64, one('streams', 48), one('structures', 52)),
    );
  }
  const twig = twigShareOf(shown);
  const lanes = shown?.outline.lanes ?? 0;
  const streams = (hasStorage ? 41 : 46) + (lanes > 7 ? 12 : lanes > 5 ? 7 : 0);
  const run = [
    ...(showsOutline(shown, 0) ? [] : [one('streams', streams)]),
    one('structures', 100 - streams),
  ];
  // The run is a column of its own, so that a change of its shares leaves the editor above it as it is.
  const inputs = hasStorage ? 34 : 39;
  const figures = column(
    'figures',
    65,
    row('inputs', inputs, one('document', 100 - twig), one('twig', twig)),
    column('run', 100 - inputs, ...run),
  );
  return row('all', 1, figures, text);
}

/** On a phone the streams and the stacks share a tab, since a step usually touches both. */
function phoneLayoutOf(shown: Shown | null, tab: PanelName): Layout {
  const panels = panelsOf(shown);
  const one = (id: PanelName): Layout => ({ id, share: 50, content: panels[id] });
  if (!shown || shown.scenes.length === 1)
    return tab === 'streams' ? column('run', 1, one('streams'), one('structures')) : one(tab);
  const side = (run: number): Layout => ({
    id: `side ${run + 1}`,
    share: 50,
    content: <Side shown={shown} run={run} parts={[tab]} />,
  });
  if (tab === 'streams' || tab === 'structures') return column('sides', 1, side(0), side(1));
  return tab === 'results' ? { ...one(tab), content: <CountersPanel shown={shown} /> } : one(tab);
}

const narrow = matchMedia('(max-width: 760px), (max-height: 440px)');
function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange);
  return () => narrow.removeEventListener('change', onChange);
}

export function Workspace(): ReactElement {
  const shown = useApp((state) => state.shown);
  const isStale = useApp((state) => state.problems.length > 0 && state.shown !== null);
  const { phoneTab, selection, isPresenting, presentedPanels } = useUi();
  const isNarrow = useSyncExternalStore(watchWidth, () => narrow.matches);
  const wanted = isPresenting ? presentedPanels : (Object.keys(PANELS) as PanelName[]);
  return (
    <main className={isStale ? 'stale' : undefined}>
      {isNarrow && (
        <Choices
          label="Panel"
          choices={PANELS}
          value={phoneTab}
          onChange={(tab) => setUi({ phoneTab: tab })}
        />
      )}
      <div className="panels">
        <Split layout={isNarrow ? phoneLayoutOf(shown, phoneTab) : layoutOf(shown, wanted, isPresenting)} />
      </div>
      <Guard>{selection && <Inspector selection={selection} />}</Guard>
    </main>
  );
}
