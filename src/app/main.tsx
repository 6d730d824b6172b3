import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { startDropping } from './chrome/drop.ts';
import { startKeyboard } from './chrome/keyboard.ts';
import { startTravel } from './figure/travel.ts';
import { startAddress } from './state/address.ts';
import { startPlayback } from './state/playback.ts';
import { setApp } from './state/store.ts';
import { attempt, startSync, studio } from './state/sync.ts';
import { startTheme } from './state/theme.ts';
import './styles/index.css';

async function start(): Promise<void> {
  setApp({ catalogue: await studio.ask((worker) => worker.catalogue()) });
  await startAddress();
}

for (const startPart of [startTheme, startSync, startPlayback, startTravel, startKeyboard, startDropping])
  startPart();
attempt(start());
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
