import { expect, onTestFinished, test, vi } from 'vitest';
import { newDraft } from '../../../core/cases/editing/new-draft.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';

const operator = { id: '', username: 'officer17', name: 'Officer 17', roles: [], agencyId: '' };

test('a form opened at 23:30 in Vancouver has the local date', () => {
  vi.stubEnv('TZ', 'America/Vancouver');
  onTestFinished(() => void vi.unstubAllEnvs());
  const now = new Date('2026-01-01T07:30:00Z');
  const { fields } = newDraft('IMM', { operator, settings: DEFAULT_SETTINGS, language: 'en', now });
  expect(fields.DPR).toEqual([['2025-12-31']]);
});
