import {
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react';
import { chooseLayout } from '../../figures/layout/choose.ts';
import { placesOf } from '../../figures/layout/places.ts';
import { viewportOf } from '../../figures/layout/plan.ts';
import { PANELS, type PanelName } from '../../figures/panels.ts';
import { CurrentLine } from '../panels/CurrentLine.tsx';
import { DocumentPanel } from '../panels/DocumentPanel.tsx';
import { RUN_SCREEN } from '../panels/screen.tsx';
import { withoutRun } from '../panels/without-run.ts';
import { features, useOwnScreen } from '../state/feature.ts';
import { adjustViewport, app, useApp, type Shown } from '../state/store.ts';
import { setUi, useUi } from '../state/ui.ts';
import { Choices } from '../ui/Choices.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { PaneName } from '../ui/Panel.tsx';
import { Popup } from '../ui/Popup.tsx';
import { Slot } from '../ui/Slot.tsx';
import { useRoom, type Room } from '../ui/use-room.ts';
import { Separator } from './Separator.tsx';

const phone = matchMedia('(max-width: 599px), (max-height: 440px)');
function watchWidth(onChange: () => void): () => void {
  phone.addEventListener('change', onChange);
  return () => phone.removeEventListener('change', onChange);
}

/** Until one is chosen it is the streams, or hierarchical stacks, which leave those no room. */
const usePhoneTab = (shown: Shown | null): PanelName =>
  useUi((state) => state.phoneTab) ?? (shown?.needs[0].hasForests ? 'structures' : 'streams');

/** The panels that are asked for, and those among them that have something to say which must be seen. */
function useWishes(shown: Shown, isPhone: boolean): [wanted: string, needed: string] {
  const phoneTab = usePhoneTab(shown);
  const { isPresenting, presentedPanels, documentTab, staging } = useUi();
  const hasProblem = useApp(({ problems }) => problems.some(({ where }) => where === 'document'));
  const { runs, notices } = shown.outline;
  // On a phone the streams and the stacks share a tab, since a step usually touches both.
  if (isPhone && phoneTab === 'streams') return ['streams structures', runs.length > 1 ? '' : 'streams'];
  if (isPhone) return [phoneTab, phoneTab];
  const isOwn = shown.setup.source.name !== undefined;
  const needed = [
    (hasProblem || documentTab !== 'tree' || isOwn) && 'document',
    runs[0].refusal && 'listing',
    (runs[0].refusal || (isOwn && notices.length > 0) || shown.statuses[0].cutShort) && 'results',
  ];
  return [
    (staging?.panels ?? (isPresenting ? presentedPanels : Object.keys(PANELS))).join(' '),
    needed.filter(Boolean).join(' '),
  ];
}

/** More names than this would push the current line out of its bar. */
const MOST_NAMED = 3;

function FoldedPanels({ names }: { names: readonly string[] }): ReactElement {
  const buttons = names.map((name) => (
    <button key={name} className="quiet" onClick={() => setUi({ maximised: name })}>
      {PANELS[name as PanelName]}
    </button>
  ));
  return (
    <span role="group" aria-label="Panels that have no room">
      {names.length > MOST_NAMED ? (
        <Popup label="More panels" isMenu>
          {buttons}
        </Popup>
      ) : (
        <>
          <span className="muted">No room for: </span>
          {buttons}
        </>
      )}
    </span>
  );
}

/** A tree and a twig that have the screen to themselves. */
const INTRODUCTORY_ZOOM = 1.5;

/** Each panel keeps its element wherever it goes, so that an editor keeps its focus and a figure its view. */
function Panels({ shown, room, isPhone }: { shown: Shown; room: Room; isPhone: boolean }): ReactElement {
  const own = useOwnScreen((state) => state.screen);
  const screen = own ?? features.find((feature) => feature.screen?.applies(shown))?.screen ?? RUN_SCREEN;
  const staging = useUi((state) => state.staging);
  const isPresenting = useUi((state) => state.isPresenting);
  const isSilent = staging?.narration === false;
  const isBeforeStreams = isSilent && staging.panels?.every((name) => name === 'document' || name === 'twig');
  const contents = screen.contents(isBeforeStreams ? withoutRun(shown) : shown, isPhone);
  const maximised = useUi((state) =>
    state.maximised && !isPhone && state.maximised in contents ? state.maximised : null,
  );
  const [wanted, needed] = useWishes(shown, isPhone);
  const { needs } = shown;
  const choice = useMemo(() => {
    const wishes = {
      wanted: wanted.split(' '),
      needed: needed.split(' '),
      maximised,
      showsLine: screen.showsLine ?? isSilent,
    };
    return chooseLayout(
      screen.arrangements,
      (within) => screen.panes(needs, within, isPhone, !isPresenting),
      room,
      wishes,
    );
  }, [screen, needs, room, isPhone, wanted, needed, maximised, isSilent, isPresenting]);
  const [drags, setDrags] = useState<Readonly<Record<string, number>>>({});
  const { places, borders } = useMemo(
    () => placesOf(choice.plan, choice.panes, choice.room, drags),
    [choice, drags],
  );

  useEffect(() => {
    const now = app().viewport;
    const { slots = now.slots, foldsTree = false } = viewportOf(choice.plan);
    if (slots !== now.slots || foldsTree !== now.foldsTree) adjustViewport({ slots, foldsTree });
  }, [choice]);

  const separators = useMemo(
    () =>
      borders.map((border) => (
        <Separator
          key={border.id}
          border={border}
          room={room}
          onMove={(by) => setDrags((before) => ({ ...before, [border.id]: (before[border.id] ?? 0) + by }))}
        />
      )),
    [borders, room],
  );

  const { unit } = room;
  return (
    <>
      {Object.entries(contents).map(([name, content]) => {
        const place = places.get(name);
        if (!place) return null;
        const style = {
          left: place.x * unit,
          top: place.y * unit,
          width: place.width * unit,
          height: place.height * unit,
          '--zoom': isBeforeStreams && !isPhone ? Math.max(choice.zoom, INTRODUCTORY_ZOOM) : choice.zoom,
        } as CSSProperties;
        return (
          <div key={name} className="pane" style={style}>
            <PaneName value={isPhone || !(name in PANELS) ? null : name}>{content}</PaneName>
          </div>
        );
      })}
      {separators}
      {choice.room !== room && (
        <div className="folded" style={{ top: choice.room.height * unit }}>
          {choice.hasLine && <CurrentLine shown={shown} />}
          {!isPhone && choice.folded.length > 0 && <FoldedPanels names={choice.folded} />}
        </div>
      )}
    </>
  );
}

/** `children` float over the panels. */
export function Workspace({ children }: { children: ReactNode }): ReactElement {
  const shown = useApp((state) => state.shown);
  const hasProblems = useApp((state) => state.problems.length > 0);
  const phoneTab = usePhoneTab(shown);
  const selection = useUi((state) => state.selection);
  const isPhone = useSyncExternalStore(watchWidth, () => phone.matches);
  const tabs = useOwnScreen((state) => state.screen?.tabs ?? PANELS);
  const frame = useRef<HTMLDivElement>(null);
  const room = useRoom(frame);
  return (
    <main className={hasProblems && shown ? 'stale' : undefined}>
      {isPhone && Object.keys(tabs).length > 0 && (
        <Choices label="Panel" choices={tabs} value={phoneTab} onChange={(tab) => setUi({ phoneTab: tab })} />
      )}
      <div className="panels" ref={frame}>
        {shown
          ? room && <Panels shown={shown} room={room} isPhone={isPhone} />
          : hasProblems && <DocumentPanel shown={null} />}
      </div>
      {children}
      <ErrorBoundary>{selection && <Slot name="inspector" selection={selection} />}</ErrorBoundary>
    </main>
  );
}
