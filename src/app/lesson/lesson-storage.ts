import {
  forgetLessonDocumentsExcept,
  newKey,
  storedLessonDocument,
  storeLessonDocument,
} from '../state/storage.ts';
import type { Source } from '../worker/protocol.ts';
import type { Bookmark, Lesson } from './lesson.ts';

// The open lesson is in localStorage, which is written at once: a note typed just before a reload is not lost.
// Only large documents go to the slower database. docs/formats.md describes the record.

export const LESSON_KEY = 'twigscope:lesson:1';
const MOST_INLINE = 20_000;

type StoredSource = Source | { readonly kind: 'stored'; readonly key: string };

interface StoredLesson {
  readonly title: string;
  readonly bookmarks: readonly (Omit<Bookmark, 'setup'> & {
    readonly setup: Omit<Bookmark['setup'], 'source'> & { readonly source: StoredSource };
  })[];
}

const keys = new WeakMap<Source, string>();

export async function storeLesson({ title, bookmarks }: Lesson): Promise<void> {
  const writes: Promise<void>[] = [];
  const stored = (source: Source): StoredSource => {
    if (source.kind === 'text' && source.xml.length <= MOST_INLINE)
      return { kind: 'text', xml: source.xml, name: source.name };
    const key = keys.get(source) ?? newKey();
    if (!keys.has(source)) writes.push(storeLessonDocument(key, source));
    keys.set(source, key);
    return { kind: 'stored', key };
  };
  const record: StoredLesson = {
    title,
    bookmarks: bookmarks.map((each) => ({
      ...each,
      setup: { ...each.setup, source: stored(each.setup.source) },
    })),
  };
  localStorage.setItem(LESSON_KEY, JSON.stringify(record));
  await Promise.all(writes);
}

/** Undefined if there is none, or the browser denies us its storage. */
export async function storedLesson(tidies: boolean): Promise<Lesson | undefined> {
  try {
    const { title, bookmarks } = JSON.parse(localStorage.getItem(LESSON_KEY) ?? '') as StoredLesson;
    const sources = new Map<string, Source>();
    const restored: Bookmark[] = [];
    for (const { setup, ...rest } of bookmarks) {
      let { source } = setup;
      if (source.kind === 'stored') {
        const { key } = source;
        // If the browser has dropped the document, the note and the query are still worth having.
        source = sources.get(key) ?? (await storedLessonDocument(key)) ?? { kind: 'text', xml: '' };
        sources.set(key, source);
        keys.set(source, key);
      }
      restored.push({ setup: { ...setup, source }, ...rest });
    }
    if (tidies) forgetLessonDocumentsExcept([...sources.keys()]).catch(() => undefined);
    return { title, bookmarks: restored };
  } catch {
    return undefined;
  }
}
