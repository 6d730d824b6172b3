import { useEffect, type ReactElement } from 'react';
import { reload } from '../state/reload.ts';
import { setApp, useApp } from '../state/store.ts';
import { cancel, retry } from '../state/sync.ts';
import { IconButton } from './Icon.tsx';

const SHOWN_MS = 8000;

/** What floats over the panels: progress, a stopped engine, and messages. */
export function Banner(): ReactElement {
  const busy = useApp((state) => state.busy);
  const message = useApp((state) => state.message);
  const halt = useApp((state) => state.problems.find(({ where }) => where === 'run'));
  const dismiss = (): void => setApp({ message: null });
  useEffect(() => {
    const timer = message && !message.stays ? setTimeout(dismiss, SHOWN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [message]);
  return (
    <div className="banners" aria-live="polite">
      {busy && (
        <div className="banner">
          {busy.fraction === null || busy.fraction === 1 ? 'Working…' : 'Reading the document…'}
          <progress
            aria-label="Progress"
            value={busy.fraction === 1 ? undefined : (busy.fraction ?? undefined)}
          />
          <button onClick={cancel}>Cancel</button>
        </div>
      )}
      {halt && !busy && (
        <div className="banner error" role="alert">
          {halt.message}
          {halt.needsReload && (
            <button className="primary" onClick={reload}>
              Reload
            </button>
          )}
          <button onClick={retry}>Run again</button>
        </div>
      )}
      {message && (
        <div
          className={message.isError ? 'banner error' : 'banner'}
          role={message.isError ? 'alert' : undefined}
        >
          <span>{message.text}</span>
          {message.action && (
            <button onClick={() => (dismiss(), message.action?.run())}>{message.action.label}</button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
