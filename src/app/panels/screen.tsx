import { ARRANGEMENTS, panesOf } from '../../figures/layout/panes.ts';
import type { Screen } from '../state/feature.ts';
import { DocumentPanel } from './DocumentPanel.tsx';
import { StreamsPanel, StructuresPanel, TwigPanel } from './figures.tsx';
import { ListingPanel } from './ListingPanel.tsx';
import { ResultsPanel } from './ResultsPanel.tsx';

/** The panels of one run. */
export const RUN_SCREEN: Screen = {
  arrangements: ARRANGEMENTS,
  panes: ([needs], room, _, hasTools) => panesOf(needs, room, hasTools),
  contents: (shown) => ({
    document: <DocumentPanel shown={shown} />,
    twig: <TwigPanel shown={shown} />,
    streams: <StreamsPanel shown={shown} />,
    structures: <StructuresPanel shown={shown} />,
    listing: <ListingPanel shown={shown} />,
    results: <ResultsPanel shown={shown} />,
  }),
};
