import { useState, type ReactElement } from 'react';
import { formatCount } from '../../engine/common/words.ts';
import { IconButton } from '../common/Icon.tsx';
import { BookmarkMarks } from '../lesson/LessonBar.tsx';
import { goTo, pause, SPEEDS } from '../state/playback.ts';
import { setApp, useApp } from '../state/store.ts';
import { attempt, studio } from '../state/sync.ts';
import { useUi } from '../state/ui.ts';
import { BreakpointControls, BreakpointMarks } from '../study/BreakpointControls.tsx';
import { hasAny } from '../study/breakpoints.ts';
import { COMMANDS, propsOf, type Command } from './commands.ts';

function StepField({ step, length }: { step: number; length: number }): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  const commit = (): void => {
    const wanted = typed?.replace(/[,\s]/g, '') ?? '';
    if (/^\d+$/.test(wanted)) goTo(Number(wanted));
    setTyped(null);
  };
  return (
    <input
      id="go-to"
      aria-label="Go to step"
      inputMode="numeric"
      autoComplete="off"
      style={{ width: `${Math.max(String(length).length, 2) + 1.8}ch` }}
      value={typed ?? step}
      onFocus={({ target }) => (pause(), target.select())}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={commit}
      onKeyDown={({ key, currentTarget }) => (key === 'Enter' || key === 'Escape') && currentTarget.blur()}
    />
  );
}

function WordButton({ command, children }: { command: Command; children: string }): ReactElement {
  return (
    <button
      className="quiet"
      aria-label={command.label}
      title={`${command.label} (${command.keys[0]})`}
      onClick={command.run}
    >
      {children}
    </button>
  );
}

export function Transport(): ReactElement {
  const { length = 0, hasEnded = true } = useApp((state) => state.shown?.statuses[0]) ?? {};
  const step = Math.min(
    useApp((state) => state.step),
    length,
  );
  const isPlaying = useApp((state) => state.isPlaying);
  const speed = useApp((state) => state.speed);
  const hasBreakpoints = useApp((state) => hasAny(state.breakpoints));
  const isOwnPage = useUi((state) => !state.isEmbedded && !state.isPresenting);
  return (
    <div className="transport">
      <div className="moves">
        <IconButton icon="start" {...propsOf(COMMANDS.start)} />
        <IconButton icon="back" {...propsOf(COMMANDS.back)} />
        <IconButton
          icon={isPlaying ? 'pause' : 'play'}
          {...propsOf(COMMANDS.play)}
          label={isPlaying ? 'Pause' : 'Play'}
        />
        <IconButton icon="forward" {...propsOf(COMMANDS.forward)} className="primary" />
        <IconButton icon="end" {...propsOf(COMMANDS.end)} />
        <WordButton command={COMMANDS.over}>Over</WordButton>
        <WordButton command={COMMANDS.out}>Out</WordButton>
      </div>
      <BreakpointControls />
      <div className="timeline">
        {hasBreakpoints && <BreakpointMarks length={length} />}
        <BookmarkMarks length={length} />
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`${step} of ${length}`}
          min={0}
          max={length}
          value={step}
          onChange={({ target }) => (pause(), goTo(target.valueAsNumber))}
        />
      </div>
      <span className="position">
        step <StepField step={step} length={length} /> of {formatCount(length)}
        {!hasEnded && (
          <>
            {' so far '}
            <button onClick={() => attempt(studio.ask((worker) => worker.stopRecording()))}>
              Stop recording
            </button>
          </>
        )}
      </span>
      {isOwnPage && <IconButton icon="bookmark" {...propsOf(COMMANDS.bookmark)} />}
      <select
        aria-label="Speed"
        title="Steps a second"
        value={speed}
        onChange={({ target }) => setApp({ speed: Number(target.value) })}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
    </div>
  );
}
