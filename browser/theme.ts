import { lasting } from './storage.js';

const root = document.documentElement;

export function restoreTheme(): void {
  lasting.follow('theme', (chosen) => root.setAttribute('data-theme', chosen));
}

export function setUpThemeButton(toggle: HTMLElement): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (root.dataset.theme ? root.dataset.theme === 'dark' : system.matches);
  const show = (): void => toggle.setAttribute('aria-pressed', String(isDark()));
  toggle.addEventListener('click', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    lasting.set('theme', root.dataset.theme);
    show();
  });
  system.addEventListener('change', show);
  lasting.follow('theme', show);
  show();
}
