import { Fragment, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { Layout } from '../state/feature.ts';

export const row = (id: string, share: number, ...parts: Layout[]): Layout => ({
  id,
  share,
  direction: 'horizontal',
  parts,
});
export const column = (id: string, share: number, ...parts: Layout[]): Layout => ({
  id,
  share,
  direction: 'vertical',
  parts,
});

const isEmpty = ({ content, parts = [] }: Layout): boolean => !content && parts.every(isEmpty);

/** Draws a layout, with separators that can be dragged. */
export function Split({ layout }: { layout: Layout }): ReactNode {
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
          <Panel defaultSize={`${(100 * part.share) / total}%`} minSize="8%">
            <Split layout={part} />
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
