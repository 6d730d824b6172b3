import { useDeferredValue, useEffect, useMemo, useRef, type ReactElement } from 'react';
import { fitted } from '../../../figures/fit.ts';
import type { Box, Figure, Shape, Size } from '../../../figures/shapes.ts';
import { useApp } from '../../state/store.ts';
import { useUi } from '../../state/ui.ts';
import { IconButton } from '../Icon.tsx';
import { useRoom } from '../use-room.ts';
import { ShapeView } from './ShapeView.tsx';
import { usePanZoom } from './use-pan-zoom.ts';

interface Props {
  readonly label: string;
  /** Must be memoised. */
  readonly draw: (room: Size) => Figure;
  /** Whether its nodes can be dragged, and reached with Tab. */
  readonly isEditable?: boolean;
  readonly hasZoomButtons?: boolean;
}

export function FigureView({ label, draw, isEditable = false, hasZoomButtons = false }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const room = useRoom(frame);
  const [transform, panZoom] = usePanZoom(svg);
  const hovered = useApp((state) => state.hovered);
  const selected = useUi(({ selection }) => (selection?.type === 'element' ? selection.node : null));

  const placed = useMemo(() => {
    if (!room) return null;
    const { figure, scale: shrink } = fitted(draw, room);
    const overflows = figure.width * shrink > room.width + 1 || figure.height * shrink > room.height + 1;
    const centre = (side: keyof Size): number =>
      (Math.max(room[side] - figure[side] * shrink, 0) / 2) * room.unit;
    return { figure, scale: shrink * room.unit, left: centre('width'), top: centre('height'), overflows };
  }, [draw, room]);

  useEffect(() => {
    if (!placed || !room) return;
    const { figure, scale, left, top, overflows } = placed;
    if (!overflows) panZoom?.settle();
    const subject = figure.shapes.find((shape): shape is Box => shape.type === 'box' && shape.glows === true);
    const view = { width: room.width * room.unit, height: room.height * room.unit };
    if (subject) panZoom?.reveal([left + subject.at[0] * scale, top + subject.at[1] * scale], view);
  }, [placed, room, panZoom]);

  // What only a screen reader reads need not hold up the picture.
  const description = useDeferredValue(placed?.figure.description);
  const isMoved = transform !== undefined;
  const isLit = ({ target }: Shape): boolean =>
    target?.type === 'element' && (target.node === hovered || target.node === selected);
  return (
    <div className={isEditable ? 'figure editable' : 'figure'} ref={frame}>
      <svg ref={svg} role="group" aria-label={label}>
        {placed && (
          <g transform={transform}>
            <g
              className="fit"
              style={{ transform: `translate(${placed.left}px, ${placed.top}px) scale(${placed.scale})` }}
            >
              {placed.figure.shapes.map((shape) => (
                <ShapeView key={shape.key} shape={shape} isLit={isLit(shape)} isButton={isEditable} />
              ))}
            </g>
          </g>
        )}
      </svg>
      <ul className="unseen" aria-label={`${label}, in words`}>
        {description?.map((sentence, index) => (
          <li key={index}>{sentence}</li>
        ))}
      </ul>
      {panZoom && ((hasZoomButtons && placed && placed.left > 24) || isMoved || placed?.overflows) && (
        <div className="zoom">
          <IconButton icon="plus" label={`Zoom in: ${label}`} onClick={() => panZoom.scaleBy(1.3)} />
          <IconButton icon="minus" label={`Zoom out: ${label}`} onClick={() => panZoom.scaleBy(1 / 1.3)} />
          {isMoved && <IconButton icon="fit" label={`Reset the view: ${label}`} onClick={panZoom.reset} />}
        </div>
      )}
    </div>
  );
}
