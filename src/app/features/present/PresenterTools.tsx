import type { ReactNode } from 'react';
import { PANELS, type PanelName } from '../../../figures/panels.ts';
import { toggled } from '../../state/store.ts';
import { setUi, useUi } from '../../state/ui.ts';
import { Popup } from '../../ui/Popup.tsx';
import { Slot } from '../../ui/Slot.tsx';
import { useLesson } from '../lessons/index.ts';
import { toggleBlank, togglePresenting, usePresenter } from './present.ts';

export function PresenterTools(): ReactNode {
  const { isPresenting, presentedPanels } = useUi();
  const { clicksBookmarks } = usePresenter();
  const hasBookmarks = useLesson((state) => state.lesson.bookmarks.length > 0);
  if (!isPresenting) return null;
  return (
    <>
      <Popup label="Panels">
        <fieldset>
          <legend>Show</legend>
          {(Object.keys(PANELS) as PanelName[]).map((panel) => (
            <label key={panel}>
              <input
                type="checkbox"
                checked={presentedPanels.includes(panel)}
                disabled={presentedPanels.length === 1 && presentedPanels[0] === panel}
                onChange={() => setUi({ presentedPanels: toggled(presentedPanels, panel) })}
              />
              {PANELS[panel]}
            </label>
          ))}
          <Slot name="presenterChoices" />
        </fieldset>
        <fieldset disabled={!hasBookmarks}>
          <label>
            <input
              type="checkbox"
              checked={clicksBookmarks}
              onChange={() => usePresenter.setState({ clicksBookmarks: !clicksBookmarks })}
            />
            The clicker goes from bookmark to bookmark
          </label>
        </fieldset>
      </Popup>
      <button className="quiet" onClick={togglePresenting}>
        Leave
      </button>
    </>
  );
}

export function BlankScreen(): ReactNode {
  return usePresenter((state) => state.isBlank) && <div className="blank" onClick={toggleBlank} />;
}
