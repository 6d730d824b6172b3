import { Component, Suspense, type ReactNode } from 'react';
import { isLoadFailure, NOT_LOADED_MESSAGE, RELOAD } from '../state/reload.ts';
import { warn } from '../state/store.ts';
import { closeDialog } from '../state/ui.ts';

export function warnOfFailedPart(error: Error): void {
  const message = isLoadFailure(error)
    ? NOT_LOADED_MESSAGE
    : `A part of the page could not be shown (${error.message}). Your input is kept.`;
  warn(message, RELOAD);
}

/** Around a part that is loaded on demand: if it cannot be fetched or drawn, the rest of the page goes on. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidCatch(error: Error): void {
    closeDialog();
    warnOfFailedPart(error);
  }

  override render(): ReactNode {
    return !this.state.hasFailed && <Suspense>{this.props.children}</Suspense>;
  }
}
