import type { ReactNode } from 'react';
import type { PanelName } from '../../figures/panels.ts';
import type { Layout } from '../state/feature.ts';
import type { Shown } from '../state/store.ts';
import { column, row } from '../ui/Split.tsx';
import { DocumentPanel } from './DocumentPanel.tsx';
import { StreamsPanel, StructuresPanel, TwigPanel } from './figures.tsx';
import { ListingPanel } from './ListingPanel.tsx';
import { ResultsPanel } from './ResultsPanel.tsx';

type Panels = Record<PanelName, ReactNode>;

export function panelsOf(shown: Shown | null): Panels {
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
export const showsOutline = (shown: Shown | null, run: number): boolean =>
  shown?.scenes[run].structures.some(({ kind }) => kind === 'outline') ?? false;

/** Of the row that it shares with the document, in percent. */
export function twigShareOf(shown: Shown | null): number {
  const nodes = shown?.outline.twig ?? [];
  const leaves = nodes.filter(({ id }) => nodes.every(({ parent }) => parent !== id)).length;
  return nodes.filter(({ parent }) => parent === null).length > 1 ? 46 : leaves > 3 ? 38 : 28;
}

export function layoutOf(shown: Shown | null, wanted: readonly PanelName[], isPresenting: boolean): Layout {
  const panels = panelsOf(shown);
  const one = (id: PanelName, share: number): Layout => ({
    id,
    share,
    content: wanted.includes(id) && panels[id],
  });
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
export function phoneLayoutOf(shown: Shown | null, tab: PanelName): Layout {
  const panels = panelsOf(shown);
  const one = (id: PanelName): Layout => ({ id, share: 50, content: panels[id] });
  return tab === 'streams' ? column('run', 1, one('streams'), one('structures')) : one(tab);
}
