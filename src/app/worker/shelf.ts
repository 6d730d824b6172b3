import type { Algorithm, Entry, Shelf } from '../../engine/algorithms/algorithm.ts';

/** Written in by vite.config.ts. */
declare const CATALOGUE: readonly (Entry & { readonly folder: string })[];

export const entries = CATALOGUE;

/** Loads only the families of the algorithms named, which keeps the first load small. */
export async function shelfWith(ids: readonly string[]): Promise<Shelf> {
  const algorithms = new Map<string, Algorithm>();
  for (const { folder } of entries.filter(({ id }) => ids.includes(id))) {
    const module = (await import(`../../engine/algorithms/${folder}/family.ts`)) as Record<
      string,
      readonly Algorithm[]
    >;
    for (const algorithm of Object.values(module).flat()) algorithms.set(algorithm.id, algorithm);
  }
  return {
    entries,
    algorithmById(id) {
      const algorithm = algorithms.get(id);
      if (!algorithm) throw new Error(`There is no algorithm "${id}".`);
      return algorithm;
    },
  };
}
