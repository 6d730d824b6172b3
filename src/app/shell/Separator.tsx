import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import type { Border } from '../../figures/layout/places.ts';
import type { Room } from '../ui/use-room.ts';

const KEY_MOVES: Readonly<Record<string, number>> = {
  ArrowLeft: -20,
  ArrowUp: -20,
  ArrowRight: 20,
  ArrowDown: 20,
};

/** The line between two panels, which can be moved by pointer or keys. `onMove` gets a distance in figure units. */
export function Separator({
  border: { id, direction, x, y, width, height },
  room,
  onMove,
}: {
  border: Border;
  room: Room;
  onMove: (by: number) => void;
}): ReactElement {
  const { unit } = room;
  const isUpright = direction === 'row';
  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void {
    if (currentTarget.hasPointerCapture(pointerId)) {
      const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
      onMove((isUpright ? clientX - (left + right) / 2 : clientY - (top + bottom) / 2) / unit);
    }
  }
  const nudge = ({ key }: KeyboardEvent): void => void (key in KEY_MOVES && onMove(KEY_MOVES[key]));
  return (
    <div
      className="separator"
      role="separator"
      tabIndex={0}
      aria-label={`Resize ${id}`}
      aria-orientation={isUpright ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round(100 * (isUpright ? x / room.width : y / room.height))}
      style={{
        left: x * unit,
        top: y * unit,
        ...(isUpright ? { height: height * unit } : { width: width * unit }),
      }}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}
