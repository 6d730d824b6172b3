import { createContext, memo, use, type ReactElement, type ReactNode } from 'react';
import { setUi, useUi } from '../state/ui.ts';
import { IconButton } from './Icon.tsx';

/** The name of the pane that a panel is in, if that can be maximised. */
export const PaneName = createContext<string | null>(null);

interface Props {
  readonly title: string;
  /** What it shows, in a few words for a newcomer. */
  readonly hint?: string;
  /** Controls beside the title. */
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

const Maximise = memo(function Maximise({ title }: { title: string }): ReactNode {
  const name = use(PaneName);
  const isMaximised = useUi((state) => state.maximised !== null);
  return (
    name && (
      <IconButton
        icon={isMaximised ? 'restore' : 'maximise'}
        className="quiet maximise"
        label={isMaximised ? 'Show all panels' : `Maximise: ${title}`}
        shortcut={isMaximised ? 'Esc' : undefined}
        onClick={() => setUi({ maximised: isMaximised ? null : name })}
      />
    )
  );
});

const Head = memo(function Head({ title, hint, tools }: Omit<Props, 'children'>): ReactElement {
  return (
    <div className="panel-head">
      <h2>{title}</h2>
      {hint && (
        <span className="hint">
          <span>{hint}</span>
        </span>
      )}
      {tools}
      <Maximise title={title} />
    </div>
  );
});

export function Panel({ children, ...head }: Props): ReactElement {
  return (
    <section className="panel" aria-label={head.title}>
      <Head {...head} />
      <div className="panel-body">{children}</div>
    </section>
  );
}
