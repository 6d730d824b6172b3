import type { Source } from '../worker/protocol.ts';
import { forgetOldDocuments, newKey, storeDocument, whyNotStored } from './storage.ts';
import { warn } from './store.ts';

// An open document that is too large for the address is kept in the database, and the address has its key.

let stored: { readonly source: Source; readonly key: string; readonly isOwn: boolean } | undefined;

/** Tabs tell one another which records they have rewritten or dropped. */
const otherTabs = new BroadcastChannel('twigscope:documents');

function warnOfLoss(error: unknown): void {
  warn(`${whyNotStored(error)} this document. It stays open, but after a reload you must open it again.`);
}

/** For a document that was opened by its key. The record may be another tab's, and is not written over. */
export function adoptKey(source: Source, key: string): void {
  stored = { source, key, isOwn: false };
}

export function keyOf(source: Source): string {
  if (stored?.source === source) return stored.key;
  // Successive edits of one text share a record.
  const isEdit =
    stored?.isOwn &&
    stored.source.kind === 'text' &&
    source.kind === 'text' &&
    stored.source.name === source.name;
  const key = stored && isEdit ? stored.key : newKey();
  stored = { source, key, isOwn: true };
  storeDocument(key, source)
    .then(async () => otherTabs.postMessage([key, ...(await forgetOldDocuments(key))]))
    .catch(warnOfLoss);
  return key;
}

/** If another tab takes this one's record, it makes a new one. That drops no other, or the tabs would never end. */
export function keepOpenDocument(openSource: () => Source, onNewKey: () => void): void {
  otherTabs.onmessage = ({ data: taken }: MessageEvent<readonly string[]>) => {
    if (!stored || !taken.includes(stored.key)) return;
    const { source } = stored;
    stored = source === openSource() ? { source, key: newKey(), isOwn: true } : undefined;
    if (stored) storeDocument(stored.key, source).then(onNewKey, warnOfLoss);
  };
}
