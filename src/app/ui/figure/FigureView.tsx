import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Box } from '../../../figures/shapes.ts';
import { useApp } from '../../state/store.ts';
import { useAhead } from '../../state/sync.ts';
import { useUi } from '../../state/ui.ts';
import type { StepView } from '../../worker/protocol.ts';
import { IconButton } from '../Icon.tsx';
import { useLagging } from '../use-lagging.ts';
import { useRoom } from '../use-room.ts';
import { drawingOf, type Draw, type Drawing } from './drawing.tsx';
import { motion } from './motion.ts';
import { usePanZoom } from './use-pan-zoom.ts';

interface Props {
  readonly label: string;
  /** Must be memoised. */
  readonly draw: Draw;
  /** For a figure of the run: what `draw` will be at another step. It must give the same function each time. */
  readonly drawOf?: (view: StepView) => Draw;
  /** Whether its nodes can be dragged, and reached with Tab. */
  readonly isEditable?: boolean;
  readonly hasZoomButtons?: boolean;
}

/** What only a screen reader reads need not hold up the picture. */
function InWords({
  label,
  sentences,
}: {
  label: string;
  sentences: readonly string[] | undefined;
}): ReactElement {
  const lagging = useLagging(sentences);
  const items = useMemo(() => lagging?.map((sentence, index) => <li key={index}>{sentence}</li>), [lagging]);
  return (
    <ul className="unseen" aria-label={`${label}, in words`}>
      {items}
    </ul>
  );
}

export function FigureView({
  label,
  draw,
  drawOf,
  isEditable = false,
  hasZoomButtons = false,
}: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const latest = useRef<Drawing>(undefined);
  const svg = useRef<SVGSVGElement>(null);
  const room = useRoom(frame);
  const [transform, panZoom] = usePanZoom(svg);
  const hovered = useApp((state) => state.hovered);
  const selected = useUi(({ selection }) => (selection?.type === 'element' ? selection.node : null));

  const drawingFor = useMemo(() => {
    const marks = { litNodes: [hovered, selected], areButtons: isEditable };
    const made = new WeakMap<Draw, Drawing>();
    return (wanted: Draw): Drawing | null => {
      if (room && !made.has(wanted)) made.set(wanted, drawingOf(wanted, room, marks, latest.current));
      return made.get(wanted) ?? null;
    };
  }, [room, hovered, selected, isEditable]);
  const placed = drawingFor(draw);
  useEffect(() => {
    latest.current = placed ?? undefined;
    // The next step is drawn while the viewer looks at this one.
    return drawOf && useAhead.subscribe(({ view }) => view && drawingFor(drawOf(view)));
  }, [placed, drawingFor, drawOf]);

  useEffect(() => {
    if (!placed || !room) return;
    const { figure, scale, left, top, overflows } = placed;
    if (!overflows) panZoom?.settle();
    const subject = figure.shapes.find((shape): shape is Box => shape.type === 'box' && shape.glows === true);
    const view = { width: room.width * room.unit, height: room.height * room.unit };
    if (subject) panZoom?.reveal([left + subject.at[0] * scale, top + subject.at[1] * scale], view);
  }, [placed, room, panZoom]);

  const isMoved = transform !== undefined;
  return (
    <div className={isEditable ? 'figure editable' : 'figure'} ref={frame}>
      <svg ref={svg} role="group" aria-label={label}>
        {placed && (
          <g transform={transform}>
            <g
              className="fit"
              style={{
                transform: `translate(${placed.left}px, ${placed.top}px) scale(${placed.scale})`,
                transitionDuration: `${motion.ms}ms`,
              }}
            >
              {[...placed.elements.values()]}
            </g>
          </g>
        )}
      </svg>
      <InWords label={label} sentences={placed?.figure.description} />
      {panZoom && (hasZoomButtons || isMoved || placed?.overflows) && (
        <div className="zoom">
          <IconButton icon="plus" label={`Zoom in: ${label}`} onClick={() => panZoom.scaleBy(1.3)} />
          <IconButton icon="minus" label={`Zoom out: ${label}`} onClick={() => panZoom.scaleBy(1 / 1.3)} />
          {isMoved && <IconButton icon="fit" label={`Reset the view: ${label}`} onClick={panZoom.reset} />}
        </div>
      )}
    </div>
  );
}
