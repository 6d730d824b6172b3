import { useMemo, type ComponentProps, type ReactElement } from 'react';
import type { Scene } from '../../../engine/scene/scene.ts';
import type { TwigNodeView } from '../../../engine/scene/twig-view.ts';
import type { Figure, Size } from '../../../figures/shapes.ts';
import type { Shown } from '../../state/store.ts';
import type { StepView } from '../../worker/protocol.ts';
import type { Draw } from './drawing.tsx';
import { FigureView } from './FigureView.tsx';

interface Props extends Omit<ComponentProps<typeof FigureView>, 'draw' | 'drawOf'> {
  readonly shown: Shown;
  readonly run?: number;
  /** The same function at every step. */
  readonly figure: (scene: Scene, twig: readonly TwigNodeView[], room: Size) => Figure;
}

/** A figure of the step that is shown. */
export function SceneFigure({ shown, run = 0, figure, ...rest }: Props): ReactElement {
  const { twig } = shown.outline;
  const drawOf = useMemo(() => {
    const draws = new WeakMap<Scene, Draw>();
    return ({ scenes }: StepView): Draw => {
      const draw = draws.get(scenes[run]) ?? ((room) => figure(scenes[run], twig, room));
      draws.set(scenes[run], draw);
      return draw;
    };
  }, [figure, twig, run]);
  return <FigureView draw={drawOf(shown)} drawOf={drawOf} {...rest} />;
}
