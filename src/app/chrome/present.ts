import { deselect, setUi, ui, useUi } from '../state/ui.ts';

export function togglePresenting(): void {
  const isPresenting = !ui().isPresenting;
  setUi({ isPresenting, isBlank: false });
  deselect();
  // Where full screen is refused, as on some phones and in some frames, the large type still helps.
  if (isPresenting && document.fullscreenEnabled)
    document.documentElement.requestFullscreen().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
}

export function startPresenting(): void {
  useUi.subscribe(({ isPresenting }) =>
    document.documentElement.classList.toggle('presenting', isPresenting),
  );
  document.addEventListener(
    'fullscreenchange',
    () => !document.fullscreenElement && setUi({ isPresenting: false, isBlank: false }),
  );
}
