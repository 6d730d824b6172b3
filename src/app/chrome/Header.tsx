import type { ReactElement } from 'react';
import { counted } from '../../engine/words.ts';
import { Choices } from '../common/Choices.tsx';
import { Icon } from '../common/Icon.tsx';
import { Popup } from '../common/Popup.tsx';
import { QueryEditor } from '../editors/QueryEditor.tsx';
import { edit, open, redo, undo, useHistory } from '../state/editing.ts';
import { useApp } from '../state/store.ts';
import { toggleTheme, useTheme } from '../state/theme.ts';
import { setUi } from '../state/ui.ts';
import { AlgorithmPicker } from './AlgorithmPicker.tsx';

function MatchCount(): ReactElement {
  const outline = useApp((state) => state.shown?.outline);
  const isXPath = useApp((state) => state.shown?.setup.returns === 'last');
  const isStale = useApp((state) => state.problems.length > 0);
  return (
    <span className="count" aria-live="polite">
      {outline && (isXPath ? counted(outline.count, 'result') : counted(outline.count, 'match', 'matches'))}
      {outline && isStale && (
        <span className="stale-mark" title="The panels show the last input that worked">
          stale
        </span>
      )}
    </span>
  );
}

function MoreMenu(): ReactElement {
  const { past, future } = useHistory();
  const { theme } = useTheme();
  return (
    <Popup label="More" face={<Icon name="more" />} isMenu>
      <button disabled={past.length === 0} onClick={undo}>
        Undo
      </button>
      <button disabled={future.length === 0} onClick={redo}>
        Redo
      </button>
      <button onClick={toggleTheme}>{theme === 'dark' ? 'Light theme' : 'Dark theme'}</button>
      <button onClick={() => setUi({ dialog: 'keys' })}>Keys and legend</button>
    </Popup>
  );
}

export function Header(): ReactElement {
  const setup = useApp((state) => state.setup);
  return (
    <header>
      <h1>Twigscope</h1>
      <AlgorithmPicker
        label="Algorithm"
        choice={setup}
        onChange={(choice) => open({ ...setup, ...choice })}
      />
      <button onClick={() => setUi({ dialog: 'examples' })}>Examples</button>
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
      <MoreMenu />
    </header>
  );
}
