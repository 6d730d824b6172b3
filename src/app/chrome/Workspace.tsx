import { Fragment, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { Group, Panel as Pane, Separator } from 'react-resizable-panels';
import { Choices } from '../common/Choices.tsx';
import { DocumentPanel } from '../panels/DocumentPanel.tsx';
import { StreamsPanel, StructuresPanel, TwigPanel } from '../panels/figures.tsx';
import { ListingPanel } from '../panels/ListingPanel.tsx';
import { ResultsPanel } from '../panels/ResultsPanel.tsx';
import { useApp } from '../state/store.ts';
import { PANELS, setUi, useUi, type PanelName } from '../state/ui.ts';

/** A panel, or a row or column of layouts, with its share of the room. */
interface Layout {
  readonly id: string;
  readonly share: number;
  readonly content?: ReactNode;
  readonly direction?: 'horizontal' | 'vertical';
  readonly parts?: readonly Layout[];
}

const isEmpty = ({ content, parts = [] }: Layout): boolean => !content && parts.every(isEmpty);

function Split({ layout }: { layout: Layout }): ReactNode {
  const parts = layout.parts?.filter((part) => !isEmpty(part));
  if (!parts) return layout.content;
  const total = parts.reduce((sum, part) => sum + part.share, 0);
  return (
    <Group key={parts.map(({ id, share }) => id + share).join()} orientation={layout.direction}>
      {parts.map((part, index) => (
        <Fragment key={part.id}>
          {index > 0 && (
            <Separator className={`separator ${layout.direction}`} aria-label={`Resize ${part.id}`} />
          )}
          <Pane defaultSize={`${(100 * part.share) / total}%`} minSize="8%">
            <Split layout={part} />
          </Pane>
        </Fragment>
      ))}
    </Group>
  );
}

const narrow = matchMedia('(max-width: 760px), (max-height: 440px)');
function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange);
  return () => narrow.removeEventListener('change', onChange);
}

export function Workspace(): ReactElement {
  const shown = useApp((state) => state.shown);
  const isStale = useApp((state) => state.problems.length > 0 && state.shown !== null);
  const phoneTab = useUi((state) => state.phoneTab);
  const isNarrow = useSyncExternalStore(watchWidth, () => narrow.matches);
  const blank = <div className="panel" />;
  const panels: Record<PanelName, ReactNode> = {
    document: <DocumentPanel shown={shown} />,
    twig: shown ? <TwigPanel shown={shown} /> : blank,
    streams: shown ? <StreamsPanel shown={shown} /> : blank,
    structures: shown ? <StructuresPanel shown={shown} /> : blank,
    listing: shown ? <ListingPanel shown={shown} /> : blank,
    results: shown ? <ResultsPanel shown={shown} /> : blank,
  };
  const one = (id: PanelName, share: number): Layout => ({ id, share, content: panels[id] });
  const row = (id: string, share: number, ...parts: Layout[]): Layout => ({
    id,
    share,
    direction: 'horizontal',
    parts,
  });
  const column = (id: string, share: number, ...parts: Layout[]): Layout => ({
    id,
    share,
    direction: 'vertical',
    parts,
  });
  const [inputs, streams, structures] = shown?.scenes[0].structures.some(({ kind }) => kind === 'forest')
    ? [35, 29, 36]
    : [39, 28, 33];
  const layout = row(
    'all',
    1,
    column(
      'figures',
      65,
      row('inputs', inputs, one('document', 72), one('twig', 28)),
      one('streams', streams),
      one('structures', structures),
    ),
    column('listing and results', 35, one('listing', 67), one('results', 33)),
  );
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
      <div className="panels">{isNarrow ? panels[phoneTab] : <Split layout={layout} />}</div>
    </main>
  );
}
