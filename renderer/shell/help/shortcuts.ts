import type { TFunction } from 'i18next';
import { PEDAL_KEYS } from '../../prints/devices/pedal.ts';
import type { Article } from './article.ts';

/** Grouped by the part of the application in which they work. */
const SHORTCUTS = {
  anywhere: ['help', 'escape', 'tab', 'page-zoom', 'full-screen', 'reload'],
  forms: ['enter', 'choose', 'list', 'edit', 'paste'],
  capture: ['retake', 'capture', 'accept', 'zoom'],
  boxes: ['move', 'resize', 'remove', 'turn'],
};

export function shortcutArticles(t: TFunction): Article[] {
  return Object.entries(SHORTCUTS).map(([area, names]) => ({
    topic: 'shortcuts',
    id: `keys-${area}`,
    title: t(`help.shortcuts.${area}`),
    facts: names.map((name) => ({
      label: t(`help.keys.${name}.press`, { ...PEDAL_KEYS }),
      text: t(`help.keys.${name}.does`),
    })),
  }));
}
