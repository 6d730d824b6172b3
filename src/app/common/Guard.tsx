import { Component, Suspense, type ReactNode } from 'react';
import { warn } from '../state/store.ts';
import { closeDialog } from '../state/ui.ts';

export function warnOfLostPart(error: Error): void {
  warn(`A part of the page could not be shown (${error.message}). Your input is kept.`, {
    label: 'Reload',
    run: () => location.reload(),
  });
}

/** Around a part that is loaded on demand: if it cannot be fetched or drawn, the rest of the page goes on. */
export class Guard extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidCatch(error: Error): void {
    closeDialog();
    warnOfLostPart(error);
  }

  override render(): ReactNode {
    return !this.state.hasFailed && <Suspense>{this.props.children}</Suspense>;
  }
}
