import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import type { Source } from '../worker/protocol.ts';

// Documents too large for the address or for localStorage. docs/formats.md describes the records.

const VERSION = 1;
const MOST_RECENT = 8;
/** Those that an address names, of which the most recent are kept, and those of the open lesson. */
const RECENT = 'document:';
const OF_LESSON = 'lesson-document:';

interface StoredDocument {
  readonly version: number;
  readonly source: Source;
}

let store: UseStore | undefined;
const database = (): UseStore => (store ??= createStore('twigscope', 'records'));

/** Keys sort by age. */
export function newKey(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

async function write(key: string, source: Source): Promise<void> {
  await set(key, { version: VERSION, source } satisfies StoredDocument, database());
}

/** Undefined too where the browser denies us its storage. */
async function read(key: string): Promise<Source | undefined> {
  try {
    const record = await get<StoredDocument>(key, database());
    return record?.version === VERSION ? record.source : undefined;
  } catch {
    return undefined;
  }
}

async function keysExcept(prefix: string, kept: readonly string[]): Promise<string[]> {
  return (await keys<string>(database()))
    .filter((key) => key.startsWith(prefix) && !kept.includes(key.slice(prefix.length)))
    .sort();
}

export async function storeDocument(key: string, source: Source): Promise<void> {
  await write(RECENT + key, source);
  await delMany((await keysExcept(RECENT, [key])).slice(0, 1 - MOST_RECENT), database());
}

export async function forgetLessonDocumentsExcept(kept: readonly string[]): Promise<void> {
  await delMany(await keysExcept(OF_LESSON, kept), database());
}

export const storedDocument = (key: string): Promise<Source | undefined> => read(RECENT + key);
export const storeLessonDocument = (key: string, source: Source): Promise<void> =>
  write(OF_LESSON + key, source);
export const storedLessonDocument = (key: string): Promise<Source | undefined> => read(OF_LESSON + key);
