import { create } from 'zustand';
import { currentLink, urlOf } from '../../state/address.ts';
import { holdsDocument } from '../../state/link-setup.ts';
import type { Link } from '../../state/link.ts';
import { setUi } from '../../state/ui.ts';

/** The text that was last copied. */
export const useCopied = create<{ readonly text: string | null }>(() => ({ text: null }));

export const linkToShare = (): Link => ({ ...currentLink(), embed: false });

/** Must be called within the click or the key press: WebKit allows it at no other time. */
export async function copy(text: string): Promise<void> {
  useCopied.setState({ text: null });
  await navigator.clipboard.writeText(text);
  useCopied.setState({ text });
}

export function shareLink(): void {
  const link = linkToShare();
  // If this is refused, the dialog still has its button.
  if (holdsDocument(link)) copy(urlOf(link)).catch(() => undefined);
  setUi({ dialog: 'share' });
}
