import { UnsupportedQueryError, UsageError } from '../../engine/common/errors.ts';
import { formatCount } from '../../engine/common/words.ts';
import type { Run } from '../../engine/session/run.ts';
import type { Session } from '../../engine/session/session.ts';
import type { Part } from '../panels.ts';
import { htmlOf } from './html.ts';
import { slideOf, type Slide, type SlideOptions } from './slide.ts';
import { figureSvg } from './svg.ts';
import { beamerOf, tikzOf } from './tikz.ts';

const MOST_SLIDES = 2000;

/** Each format writes slides as one file or, for SVG, as a file each. */
export const WRITERS = {
  svg: (slides: readonly Slide[]): string[] =>
    slides.map(({ figure, caption }) => figureSvg(figure, caption)),
  tikz: (slides: readonly Slide[]): string[] => [tikzOf(slides)],
  beamer: (slides: readonly Slide[]): string[] => [beamerOf(slides)],
  html: (slides: readonly Slide[], title: string): string[] => [htmlOf(slides, title)],
};

export type Format = keyof typeof WRITERS;

/** Throws if the algorithm refuses the query. */
export function runOf({ runs: [run], outline }: Session): Run {
  const { refusal } = run.outline;
  if (refusal) throw new UnsupportedQueryError(refusal.reason, outline.acceptedBy);
  return run;
}

/** The slides of the steps `from` to `to`, where Infinity is the last step. */
export function slidesOf(
  session: Session,
  from: number,
  to: number,
  part: Part,
  options?: SlideOptions,
): Slide[] {
  const run = runOf(session);
  if (from > to) throw new UsageError(`The steps run backwards, from ${from} to ${to}.`);
  const last = run.reach(Math.min(to, from + MOST_SLIDES));
  if (from > last && from < Infinity)
    throw new UsageError(`There is no step ${from}: the run has ${formatCount(last)}.`);
  const first = Math.min(from, last);
  if (last - first >= MOST_SLIDES)
    throw new UsageError(
      `At most ${formatCount(MOST_SLIDES)} steps can be exported at once. Choose a range.`,
    );
  return Array.from({ length: last - first + 1 }, (_, index) =>
    slideOf(session, first + index, part, options),
  );
}
