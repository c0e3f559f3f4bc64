import { expect, test } from 'vitest';
import { checkStrength } from '../../../services/passwords/strength.ts';

const owner = { name: 'Josée Exemple', username: 'jexemple' };

async function verdictOn(password: string): Promise<string> {
  const checked = await checkStrength(password, owner);
  return checked.ok ? 'ok' : checked.error.code.replace('account.guessable.', '');
}

test.each([
  ['password1234', 'common'],
  ['P@ssw0rd1234!', 'common'],
  ['ｐａｓｓｗｏｒｄ１２３４', 'common'],
  ['Winter2026!!', 'common'],
  ['Motdepasse2026!', 'common'],
  ['Bienvenue2026!', 'common'],
  ['Sécurité2026!', 'common'],
  ['jetaimemonamour', 'common'],
  ['qwertyuiopasdf', 'common'],
  ['CBSA-Canada1', 'common'],
  ['aaaaaaaaaaaa', 'pattern'],
  ['éééééééééééé', 'pattern'],
  [' '.repeat(12), 'pattern'],
  ['ab'.repeat(500), 'pattern'],
  ['abcdefghijkl', 'pattern'],
  ['azertyuiopqsdf', 'pattern'],
  ['JExemple-kw83-zzq', 'personal'],
  ['josee.exemple 2026', 'personal'],
  ['ExempleJosée1', 'personal'],
  ['été à la rivière 47', 'ok'],
  ['kettle orbit maple fence', 'ok'],
  ['x7#Kq2$vm9!z', 'ok'],
])('judges password %#', async (password, verdict) => {
  expect(await verdictOn(password)).toBe(verdict);
});
