import { lazy, type ComponentType, type ReactElement } from 'react';
import { Banner } from './chrome/Banner.tsx';
import { Header } from './chrome/Header.tsx';
import { Narration } from './chrome/Narration.tsx';
import { Transport } from './chrome/Transport.tsx';
import { Workspace } from './chrome/Workspace.tsx';
import { Guard } from './common/Guard.tsx';
import { CourseBar, Offer } from './course/CourseBar.tsx';
import { useCourse } from './course/progress.ts';
import { LessonBar } from './lesson/LessonBar.tsx';
import { setUi, useUi, type DialogName } from './state/ui.ts';
import { usePredict } from './study/predict.ts';
import { PredictBar } from './study/PredictBar.tsx';

const DIALOGS: Readonly<Record<DialogName, ComponentType>> = {
  course: lazy(() => import('./pages/Course.tsx')),
  map: lazy(() => import('./pages/FieldMap.tsx')),
  experiments: lazy(() => import('./pages/Experiments.tsx')),
  repairs: lazy(() => import('./pages/Repairs.tsx')),
  examples: lazy(() => import('./dialogs/Gallery.tsx')),
  keys: lazy(() => import('./dialogs/Keys.tsx')),
  share: lazy(() => import('./dialogs/Share.tsx')),
  export: lazy(() => import('./dialogs/Export.tsx')),
  lesson: lazy(() => import('./dialogs/LessonDialog.tsx')),
  crosses: lazy(() => import('./dialogs/Crosses.tsx')),
  game: lazy(() => import('./dialogs/Game.tsx')),
  'bad-case': lazy(() => import('./dialogs/BadCase.tsx')),
};

export function App(): ReactElement {
  const { dialog, isBlank, isEmbedded } = useUi();
  const exercise = usePredict((state) => state.exercise);
  const isInCourse = useCourse((state) => state.open !== null);
  const OpenDialog = dialog && DIALOGS[dialog];
  return (
    <>
      <Header />
      <Workspace />
      <footer>
        {!isEmbedded && (isInCourse ? <CourseBar /> : !exercise && <LessonBar />)}
        {!isEmbedded && <Offer />}
        <Narration />
        {exercise ? <PredictBar exercise={exercise} /> : <Transport />}
      </footer>
      {/* A modal dialog hides all that is outside it, so it shows the banner itself. */}
      {!dialog && <Banner />}
      <Guard key={dialog}>{OpenDialog && <OpenDialog />}</Guard>
      {isBlank && <div className="blank" onClick={() => setUi({ isBlank: false })} />}
    </>
  );
}
