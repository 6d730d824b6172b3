import { shortened } from '../../engine/common/words.ts';
import { DEFAULT_VIEWPORT } from '../../engine/scene/context.ts';
import type { Scene } from '../../engine/scene/scene.ts';
import type { Session } from '../../engine/session/session.ts';
import { plainText, type Word } from '../../engine/trace/phrase.ts';
import { documentFigure } from '../document-figure.ts';
import { fitted } from '../fit.ts';
import type { PanelName, Part } from '../panels.ts';
import { moved, scaled, type Figure, type Shape, type Size } from '../shapes.ts';
import { slotsFor, streamsFigure } from '../streams-figure.ts';
import { structuresFigure, structuresTitle } from '../structures-figure.ts';
import { listingFigure, paragraphFigure, resultsFigure } from '../text-figures.ts';
import { GAP, text } from '../text.ts';
import { twigFigure } from '../twig-figure.ts';

export const SLIDE: Size = { width: 1280, height: 720 };

/** One picture of an export. */
export interface Slide {
  readonly step: number;
  readonly figure: Figure;
  /** The narration, and the note if there is one. */
  readonly caption: string;
}

type Place = Size & { readonly x: number; readonly y: number };

const PLACES: Readonly<Record<PanelName, Place>> = {
  document: { x: 0, y: 44, width: 590, height: 214 },
  twig: { x: 590, y: 44, width: 230, height: 214 },
  streams: { x: 0, y: 258, width: 820, height: 170 },
  structures: { x: 0, y: 428, width: 820, height: 196 },
  listing: { x: 820, y: 44, width: 460, height: 410 },
  results: { x: 820, y: 454, width: 460, height: 170 },
};
const FOOT = 624;
const TITLE = 18;

function painter({ outline }: Session, scene: Scene, panel: PanelName): (room: Size) => Figure {
  const { twig, runs } = outline;
  return {
    document: (room: Size) => documentFigure(scene.tree, room),
    twig: (room: Size) => twigFigure(twig, scene.badges, room),
    streams: (room: Size) => streamsFigure(scene, twig, room),
    structures: (room: Size) => structuresFigure(scene, twig, room),
    listing: (room: Size) => listingFigure(runs[0], scene, room),
    results: (room: Size) => resultsFigure(scene, twig, room),
  }[panel];
}

function placed(
  draw: (room: Size) => Figure,
  place: Place,
  isCentred = true,
): Pick<Figure, 'shapes' | 'description'> {
  const { figure, scale } = fitted(draw, place);
  const left = isCentred ? (place.width - figure.width * scale) / 2 : 0;
  return {
    ...figure,
    shapes: moved(
      scaled(figure.shapes, scale),
      place.x + left,
      place.y + (place.height - figure.height * scale) / 2,
    ),
  };
}

const rule = (x: number, y: number, toX: number, toY: number): Shape => ({
  type: 'line',
  key: `rule${x}:${y}:${toX}`,
  points: [
    [x, y],
    [toX, toY],
  ],
  stroke: { tone: 'faint', width: 1 },
});

/** The whole step, laid out as the page lays it out. */
function wholeFigure(session: Session, scene: Scene, narration: readonly Word[], note: string): Figure {
  const { width, height } = SLIDE;
  const panels = (Object.keys(PLACES) as PanelName[]).map((panel) => {
    const { x, y, ...size } = PLACES[panel];
    const drop = panel === 'streams' || panel === 'twig' ? 0 : TITLE;
    const { shapes, description } = placed(painter(session, scene, panel), {
      x,
      y: y + drop,
      width: size.width,
      height: size.height - drop - 2,
    });
    const title = text(
      panel,
      [x + 12, y + 12],
      (panel === 'structures' ? structuresTitle(scene) : panel).toUpperCase(),
      { anchor: 'start', size: 11, bold: true },
    );
    return {
      shapes: [
        rule(x, y, x + size.width, y),
        ...(x > 0 ? [rule(x, y, x, y + size.height)] : []),
        title,
        ...shapes,
      ],
      description,
    };
  });
  const noteHeight = note === '' ? 0 : 40;
  const foot = [
    placed(
      (room) => paragraphFigure(narration, 21, room),
      { x: 0, y: FOOT + 2, width, height: height - FOOT - 4 - noteHeight },
      false,
    ),
    ...(note === ''
      ? []
      : [
          placed(
            (room) => paragraphFigure([{ text: note }], 18, room),
            { x: 0, y: height - noteHeight - 2, width, height: noteHeight },
            false,
          ),
        ]),
  ];
  const heading = `${session.outline.runs[0].name}${GAP}${shortened(session.answer.problem.query.text, 90)}`;
  const chrome: Shape[] = [
    text('heading', [12, 23], heading, { anchor: 'start', size: 20, tone: 'ink', bold: true }),
    text('step', [width - 12, 23], `step ${scene.step}`, { anchor: 'end', size: 17 }),
    rule(0, FOOT, width, FOOT),
    ...(note === ''
      ? []
      : [
          {
            type: 'box',
            key: 'note',
            at: [width / 2, height - noteHeight / 2],
            width,
            height: noteHeight,
            radius: 0,
            fill: { tone: 'glow', isTint: true },
          } as const,
        ]),
  ];
  const parts = [...foot, ...panels];
  return {
    ...SLIDE,
    shapes: [...chrome, ...parts.flatMap(({ shapes }) => shapes)],
    description: parts.flatMap(({ description }) => description),
  };
}

/** One panel, or the whole, at a step that is recorded. */
export function slideOf(session: Session, step: number, part: Part, note = ''): Slide {
  const [run] = session.runs;
  const scene = run.scene(step, {
    ...DEFAULT_VIEWPORT,
    rows: 40,
    slots: slotsFor(PLACES.streams.width, session.outline.twig),
  });
  const narration = step === 0 ? [{ text: run.algorithm.summary }] : scene.narration;
  const figure =
    part === 'all'
      ? wholeFigure(session, scene, narration, note)
      : painter(session, scene, part)({ width: PLACES[part].width, height: PLACES[part].height * 1.3 });
  return { step, figure, caption: `${plainText(narration)} ${note}`.trim() };
}
