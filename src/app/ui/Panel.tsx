import type { ReactElement, ReactNode } from 'react';

interface Props {
  readonly title: string;
  /** Controls beside the title. */
  readonly tools?: ReactNode;
  /** Lets the content reach up beside the title, where room is short. */
  readonly isOverlaid?: boolean;
  readonly children: ReactNode;
}

export function Panel({ title, tools, isOverlaid = false, children }: Props): ReactElement {
  return (
    <section className={isOverlaid ? 'panel overlaid' : 'panel'} aria-label={title}>
      <div className="panel-head">
        <h2>{title}</h2>
        {tools}
      </div>
      <div className="panel-body">{children}</div>
    </section>
  );
}
