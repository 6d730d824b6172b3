import { lazy, Suspense, type ComponentType, type ReactElement } from 'react';
import { Banner } from './chrome/Banner.tsx';
import { Header } from './chrome/Header.tsx';
import { Narration } from './chrome/Narration.tsx';
import { Transport } from './chrome/Transport.tsx';
import { Workspace } from './chrome/Workspace.tsx';
import { useUi, type DialogName } from './state/ui.ts';

const DIALOGS: Readonly<Record<DialogName, ComponentType>> = {
  examples: lazy(() => import('./dialogs/Gallery.tsx')),
  keys: lazy(() => import('./dialogs/Keys.tsx')),
};

export function App(): ReactElement {
  const dialog = useUi((state) => state.dialog);
  const OpenDialog = dialog && DIALOGS[dialog];
  return (
    <>
      <Header />
      <Workspace />
      <footer>
        <Narration />
        <Transport />
      </footer>
      <Banner />
      <Suspense>{OpenDialog && <OpenDialog />}</Suspense>
    </>
  );
}
