import { create } from 'zustand';
import { coloursOf, type Theme } from '../../figures/palette.ts';
import { readItem, writeItem } from '../state/local-storage.ts';

const KEY = 'twigscope:theme:1';
const system = matchMedia('(prefers-color-scheme: dark)');

function chosenTheme(): Theme | undefined {
  return (['light', 'dark'] as const).find((theme) => theme === readItem(KEY));
}

const systemTheme = (): Theme => (system.matches ? 'dark' : 'light');

export const useTheme = create<{ readonly theme: Theme }>(() => ({ theme: chosenTheme() ?? systemTheme() }));

/** Choosing the system's own theme goes back to following the system. */
export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  useTheme.setState({ theme });
  writeItem(KEY, theme === systemTheme() ? null : theme);
}

/** The figures' palette is the page's too, as CSS variables. */
export function startTheme(): void {
  const apply = ({ theme }: { theme: Theme }): void => {
    const { style } = document.documentElement;
    style.colorScheme = theme;
    for (const [name, colour] of coloursOf(theme)) style.setProperty(`--${name}`, colour);
  };
  apply(useTheme.getState());
  useTheme.subscribe(apply);
  system.addEventListener('change', () => useTheme.setState({ theme: chosenTheme() ?? systemTheme() }));
}
