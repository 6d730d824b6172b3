import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { startDropping } from './chrome/drop.ts';
import { startKeyboard } from './chrome/keyboard.ts';
import { startOffline } from './chrome/offline.ts';
import { startPresenting } from './chrome/present.ts';
import { interrupted, startProgress } from './course/progress.ts';
import { startTravel } from './figure/travel.ts';
import { startLesson } from './lesson/lesson.ts';
import { startAddress } from './state/address.ts';
import { startPlayback } from './state/playback.ts';
import { startHovering } from './state/pointing.ts';
import { setApp } from './state/store.ts';
import { attempt, startSync, studio } from './state/sync.ts';
import { startTheme } from './state/theme.ts';
import { startDragToMove } from './study/drag-to-move.ts';
import { startPredictMode } from './study/predict.ts';
import './styles/index.css';

async function start(): Promise<void> {
  setApp({ catalogue: await studio.ask((worker) => worker.catalogue()) });
  await startAddress();
  if (interrupted) await (await import('./course/lessons.ts')).resumeLesson(interrupted);
  if (import.meta.env.PROD) await startOffline().catch(() => undefined);
}

/** It is gone if cannot-start.js has found that the app cannot run here. */
const root = document.getElementById('root');

if (root) {
  for (const startPart of [
    startTheme,
    startSync,
    startPlayback,
    startTravel,
    startKeyboard,
    startHovering,
    startDropping,
    startDragToMove,
    startPredictMode,
    startPresenting,
    startLesson,
    startProgress,
  ])
    startPart();
  attempt(start());
  createRoot(root).render(<App />);
}
