import { createElement, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { colourName, type Paint } from '../../../figures/palette.ts';
import type { Shape } from '../../../figures/shapes.ts';
import { pathOf, svgNodesOf, type SvgNode } from '../../../figures/svg-nodes.ts';
import { activate } from '../../state/pointing.ts';
import { GlidingPath } from './GlidingPath.tsx';
import { useFadeIn } from './use-fade-in.ts';
import { useGlide } from './use-glide.ts';

const paint: Paint = (tone, isTint) => `var(--${colourName(tone, isTint)})`;

function render(node: SvgNode | string, index: number): ReactNode {
  if (typeof node === 'string') return node;
  return createElement(
    node.tag === 'path' ? GlidingPath : node.tag,
    { key: index, ...node.attributes },
    node.children?.map(render),
  );
}

interface Props {
  readonly shape: Shape;
  readonly isLit: boolean;
  /** Whether its target can be reached with Tab. */
  readonly isButton: boolean;
}

/** A shape on screen. It keeps its element from step to step, so that it can glide. */
export function ShapeView({ shape, isLit, isButton }: Props): ReactElement {
  const { target, title, part } = shape;
  const group = useRef<SVGGElement>(null);
  useGlide(group, shape.type === 'box' || shape.type === 'text' ? shape : null);
  useFadeIn(group, shape.type === 'line');
  const node = target?.type === 'element' ? target.node : undefined;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!target || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    activate(target);
  };
  const nodes = svgNodesOf(shape, paint);
  return (
    <g
      className={`shape ${shape.type}${target ? ' target' : ''}${isLit ? ' lit' : ''}`}
      ref={group}
      data-key={shape.key}
      data-part={part}
      data-node={node}
      data-q={target && 'q' in target ? target.q : undefined}
      onClick={target && (() => activate(target))}

      {...(isButton && target
        ? { role: 'button', tabIndex: 0, 'aria-label': title, onKeyDown }
        : { 'aria-hidden': true })}
    >
      {title && <title>{title}</title>}
      {shape.type === 'line' && target && <path className="reach" d={pathOf(shape)} />}
      {/* Counted from the end, so that a box keeps its elements when its halo comes and goes. */}
      {nodes.map((each, index) => render(each, shape.type === 'box' ? nodes.length - index : index))}
    </g>
  );
}
