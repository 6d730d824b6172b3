import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import type { Source } from '../worker/protocol.ts';

// Documents too large for the address or for localStorage. docs/formats.md describes the records.

const MOST_RECENT = 8;
/** Those that an address names, of which the most recent are kept, and those of lessons. */
const RECENT = 'document:';
const OF_LESSON = 'lesson-document:';

type StoredDocument =
  | { readonly version: 1; readonly source: Source }
  | { readonly version: 2; readonly name: string; readonly bytes: ArrayBuffer };

let store: UseStore | undefined;
const database = (): UseStore => (store ??= createStore('twigscope', 'records'));

const writes = new Set<Promise<void>>();

/** Keys sort by age. */
export function newKey(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

const isFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'QuotaExceededError';

/** The start of a sentence that ends in what could not be kept. */
export const whyNotStored = (error: unknown): string =>
  isFull(error) ? 'The browser has no room to keep' : 'The browser does not let this page keep';

async function put(key: string, source: Source): Promise<void> {
  const save = (record: StoredDocument): Promise<void> => set(key, record, database());
  try {
    await save({ version: 1, source });
  } catch (error) {
    if (source.kind === 'text' || isFull(error)) throw error;
    // Safari's private windows refuse a Blob, but take its bytes. Those pass through memory, so they come second.
    await save({ version: 2, name: source.name, bytes: await source.blob.arrayBuffer() });
  }
}

function write(key: string, source: Source): Promise<void> {
  const written = put(key, source).finally(() => writes.delete(written));
  writes.add(written);
  return written;
}

/** Settles when no document is on its way to the database. */
export const writesEnded = (): Promise<unknown> => Promise.allSettled(writes);

/** Undefined too where the browser denies us its storage. */
async function read(key: string): Promise<Source | undefined> {
  try {
    const record = await get<StoredDocument>(key, database());
    if (record?.version === 2) return { kind: 'file', name: record.name, blob: new Blob([record.bytes]) };
    return record?.version === 1 ? record.source : undefined;
  } catch {
    return undefined;
  }
}

async function keysUnder(prefix: string): Promise<string[]> {
  return (await keys<string>(database()))
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length))
    .sort();
}

const forget = (prefix: string, unwanted: readonly string[]): Promise<void> =>
  delMany(
    unwanted.map((key) => prefix + key),
    database(),
  );

/** Returns the keys of those that it dropped. */
export async function forgetOldDocuments(kept: string): Promise<string[]> {
  const old = (await keysUnder(RECENT)).filter((key) => key !== kept).slice(0, 1 - MOST_RECENT);
  await forget(RECENT, old);
  return old;
}

/** What is kept is asked last, since another tab may add to it meanwhile. */
export async function forgetLessonDocumentsExcept(kept: () => readonly string[]): Promise<void> {
  const all = await keysUnder(OF_LESSON);
  const wanted = new Set(kept());
  await forget(
    OF_LESSON,
    all.filter((key) => !wanted.has(key)),
  );
}

export const storeDocument = (key: string, source: Source): Promise<void> => write(RECENT + key, source);
export const storedDocument = (key: string): Promise<Source | undefined> => read(RECENT + key);
export const storeLessonDocument = (key: string, source: Source): Promise<void> =>
  write(OF_LESSON + key, source);
export const storedLessonDocument = (key: string): Promise<Source | undefined> => read(OF_LESSON + key);
