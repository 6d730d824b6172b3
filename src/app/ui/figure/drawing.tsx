import { dequal } from 'dequal/lite';
import type { ReactElement } from 'react';
import { fitted } from '../../../figures/fit.ts';
import type { Figure, Shape, Size } from '../../../figures/shapes.ts';
import type { Room } from '../use-room.ts';
import { ShapeView } from './ShapeView.tsx';

export type Draw = (room: Size) => Figure;

/** What is marked in a figure, whatever step it shows. */
export interface Marks {
  readonly litNodes: readonly (number | null)[];
  readonly areButtons: boolean;
}

/** A figure placed in its room, with an element for each shape. */
export interface Drawing {
  readonly figure: Figure;
  /** In pixels. */
  readonly scale: number;
  readonly left: number;
  readonly top: number;
  readonly overflows: boolean;
  readonly elements: ReadonlyMap<string, ReactElement>;
}

/** A shape that is as it was `before` keeps its element, which React then passes over at no cost. */
export function drawingOf(
  draw: Draw,
  room: Room,
  { litNodes, areButtons }: Marks,
  before: Drawing | undefined,
): Drawing {
  const { figure, scale } = fitted(draw, room);
  const overflows = figure.width * scale > room.width + 1 || figure.height * scale > room.height + 1;
  const centre = (side: keyof Size): number =>
    (Math.max(room[side] - figure[side] * scale, 0) / 2) * room.unit;
  function elementOf(shape: Shape): [string, ReactElement] {
    const { key, target } = shape;
    const props = {
      shape,
      isLit: target?.type === 'element' && litNodes.includes(target.node),
      isButton: areButtons,
    };
    const old = before?.elements.get(key);
    return [key, old && dequal(old.props, props) ? old : <ShapeView key={key} {...props} />];
  }
  return {
    figure,
    scale: scale * room.unit,
    left: centre('width'),
    top: centre('height'),
    overflows,
    elements: new Map(figure.shapes.map(elementOf)),
  };
}
