import type { ReactElement } from 'react';
import { counted } from '../../engine/common/words.ts';
import { PANELS, type PanelName } from '../../figures/panels.ts';
import { Choices } from '../common/Choices.tsx';
import { Icon } from '../common/Icon.tsx';
import { Popup } from '../common/Popup.tsx';
import { QueryEditor } from '../editors/QueryEditor.tsx';
import { useLesson } from '../lesson/lesson.ts';
import { currentLink, urlOf } from '../state/address.ts';
import { edit, open, useHistory } from '../state/editing.ts';
import { toggled, useApp } from '../state/store.ts';
import { toggleTheme, useTheme } from '../state/theme.ts';
import { setUi, useUi } from '../state/ui.ts';
import { usePredict } from '../study/predict.ts';
import { AlgorithmPicker } from './AlgorithmPicker.tsx';
import { COMMANDS, type Command } from './commands.ts';

function MatchCount(): ReactElement {
  const outline = useApp((state) => state.shown?.outline);
  const isXPath = useApp((state) => state.shown?.setup.returns === 'last');
  const isStale = useApp((state) => state.problems.length > 0);
  return (
    <span className="count" aria-live="polite">
      {outline &&
        (isXPath || outline.isProgram
          ? counted(outline.count, 'result')
          : counted(outline.count, 'match', 'matches'))}
      {outline && isStale && (
        <span className="stale-mark" title="The panels show the last input that worked">
          stale
        </span>
      )}
    </span>
  );
}

function Tool({
  command: { label, keys, run },
  ...rest
}: {
  command: Command;
  'aria-pressed'?: boolean;
  disabled?: boolean;
}): ReactElement {
  return (
    <button className="quiet" title={`${label} (${keys[0]})`} onClick={run} {...rest}>
      {label}
    </button>
  );
}

function MoreMenu(): ReactElement {
  const { past, future } = useHistory();
  const { theme } = useTheme();
  return (
    <Popup label="More" face={<Icon name="more" />} isMenu>
      <Tool command={COMMANDS.undo} disabled={past.length === 0} />
      <Tool command={COMMANDS.redo} disabled={future.length === 0} />
      <Tool command={COMMANDS.course} />
      <Tool command={COMMANDS.map} />
      <Tool command={COMMANDS.experiments} />
      <Tool command={COMMANDS.repairs} />
      <Tool command={COMMANDS.lesson} />
      <Tool command={COMMANDS.export} />
      <Tool command={COMMANDS.badCase} />
      <Tool command={COMMANDS.crosses} />
      <Tool command={COMMANDS.game} />
      <button onClick={toggleTheme}>{theme === 'dark' ? 'Light theme' : 'Dark theme'}</button>
      <Tool command={COMMANDS.keys} />
    </Popup>
  );
}

function PresenterTools(): ReactElement {
  const { presentedPanels, clicksBookmarks } = useUi();
  const hasBookmarks = useLesson((state) => state.lesson.bookmarks.length > 0);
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
        </fieldset>
        <fieldset disabled={!hasBookmarks}>
          <label>
            <input
              type="checkbox"
              checked={clicksBookmarks}
              onChange={() => setUi({ clicksBookmarks: !clicksBookmarks })}
            />
            The clicker goes from bookmark to bookmark
          </label>
        </fieldset>
      </Popup>
      <button className="quiet" onClick={COMMANDS.present.run}>
        Leave
      </button>
    </>
  );
}

/** It follows the step, so that the full app opens at the same moment. */
function WayOut(): ReactElement {
  useApp((state) => state.step);
  return (
    <a href={urlOf({ ...currentLink(), embed: false })} target="_blank" rel="noreferrer">
      Open in Twigscope
    </a>
  );
}

export function Header(): ReactElement {
  const setup = useApp((state) => state.setup);
  const name = useApp((state) => state.shown?.outline.runs[0].name);
  const { isEmbedded, isPresenting } = useUi();
  const isPredicting = usePredict((state) => state.exercise !== null);
  if (isEmbedded || isPresenting) {
    return (
      <header className="slim">
        <h1>{name ?? 'Twigscope'}</h1>
        <div className="question">
          <QueryEditor />
          <MatchCount />
        </div>
        {isPresenting ? <PresenterTools /> : <WayOut />}
      </header>
    );
  }
  return (
    <header>
      <h1>Twigscope</h1>
      <AlgorithmPicker
        label="Algorithm"
        choice={setup}
        onChange={(choice) => open({ ...setup, ...choice })}
      />
      <button onClick={COMMANDS.examples.run}>Examples</button>
      <div className="question">
        <QueryEditor />
        <Choices
          label="What to return"
          choices={{ all: 'All nodes', last: 'XPath' }}
          value={setup.returns}
          onChange={(returns) => edit({ returns })}
        />
        <MatchCount />
      </div>
      <div className="tools">
        <Tool command={COMMANDS.predict} aria-pressed={isPredicting} />
        <Tool command={COMMANDS.compare} aria-pressed={setup.compare !== null} />
        <Tool command={COMMANDS.share} />
        <Tool command={COMMANDS.present} />
        <MoreMenu />
      </div>
    </header>
  );
}
