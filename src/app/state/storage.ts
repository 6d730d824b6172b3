import { createStore, del, get, keys, set, type UseStore } from 'idb-keyval';
import type { Source } from '../worker/protocol.ts';

// What this browser keeps: documents too large for the address. docs/formats.md describes the records.

export const STORAGE_VERSION = 1;
const MOST_DOCUMENTS = 8;
const PREFIX = 'document:';

interface StoredDocument {
  readonly version: number;
  readonly source: Source;
}

let store: UseStore | undefined;
export const database = (): UseStore => (store ??= createStore('twigscope', 'records'));

/** Keys sort by age. */
export function newKey(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

export async function storeDocument(key: string, source: Source): Promise<void> {
  await set(PREFIX + key, { version: STORAGE_VERSION, source } satisfies StoredDocument, database());
  const all = (await keys<string>(database()))
    .filter((each) => each.startsWith(PREFIX) && each !== PREFIX + key)
    .sort();
  for (const old of all.slice(0, 1 - MOST_DOCUMENTS)) await del(old, database());
}

export async function storedDocument(key: string): Promise<Source | undefined> {
  try {
    const record = await get<StoredDocument>(PREFIX + key, database());
    return record?.version === STORAGE_VERSION ? record.source : undefined;
  } catch {
    return undefined;
  }
}
