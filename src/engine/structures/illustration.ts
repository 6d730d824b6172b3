import type { EventOf } from '../trace/declaration.ts';
import type { Picture } from '../trace/picture.ts';
import type { Trace } from '../trace/trace.ts';
import type { Value } from '../trace/value.ts';
import { Structure, type Reducer } from './structure.ts';

export type IllustrationState = readonly Value[] | null;
export type IllustrationEvent = EventOf<'exhibit.show', { place: IllustrationState }>;

export const illustrationReducer: Reducer<IllustrationState, IllustrationEvent> = {
  initial: () => null,
  reduce: (_, { place }) => place,
};

/**
 * A view of something large that the run does not change, such as an index. Its events say only where the run is in it.
 * `draw` may be called for any step at any time, so it must read nothing that changes.
 */
export class Illustration<Place extends readonly Value[]> extends Structure<IllustrationEvent> {
  place: Place | null = null;

  constructor(trace: Trace, title: string, draw: (...place: Place) => Picture, style: 'alone' | null = null) {
    super(trace, 'illustration', title, null, { style, draw: (place) => draw(...(place as Place)) });
  }

  show(...place: Place): void {
    this.moveTo(place);
  }

  /** It then takes no room. */
  hide(): void {
    if (this.place) this.moveTo(null);
  }

  private moveTo(place: Place | null): void {
    this.place = place;
    this.emit({ type: 'exhibit.show', structure: this.id, place });
  }
}
