import { writesEnded } from './storage.ts';

/** How Chromium, Firefox, WebKit (two ways) and Vite say that a file could not be imported. It is a TypeError like any. */
const NOT_LOADED =
  /dynamically imported module|importing a module script|valid JavaScript MIME type|unable to preload/i;

export const NOT_LOADED_MESSAGE =
  'A part of Twigscope could not be fetched: the site has been updated, or the network is down. ' +
  'Reload the page; your document, query and step are kept.';

export const isLoadFailure = (error: unknown): boolean => NOT_LOADED.test(String(error));

const pending: (() => void)[] = [];

/** For what puts off storing its state. */
export function beforeReload(store: () => void): void {
  pending.push(store);
}

/** Reloads the page once all that it holds is stored. */
export function reload(): void {
  for (const store of pending) store();
  void writesEnded().then(() => location.reload());
}

export const RELOAD = { label: 'Reload', run: reload };
