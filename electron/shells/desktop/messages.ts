import { LANGUAGES } from '../../../core/language.ts';
import type { Problem } from '../../../core/result.ts';
import { createTranslator } from '../../../locales/index.ts';

/** The main process does not know which language the page is in. */
export function inBothLanguages({ code, params }: Problem, separator = '\n\n'): string {
  return LANGUAGES.map((language) => createTranslator(language).t(code, { ...params })).join(separator);
}

export const label = (code: string): string => inBothLanguages({ code }, ' / ');

/** Without a window to belong to, the box could hide behind it, and on macOS would halt the host. */
export async function warn(
  dialog: Electron.Dialog,
  window: Electron.BrowserWindow,
  cause: Problem,
): Promise<void> {
  if (window.isDestroyed()) return;
  await dialog.showMessageBox(window, { type: 'warning', message: inBothLanguages(cause) });
}
