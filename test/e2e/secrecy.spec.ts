import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTransaction } from '../../core/nist/read.ts';
import { findInClear } from '../crash/clear-text.ts';
import { officerWithProfile } from '../crash/profile.ts';
import { valueOf } from '../support/results.ts';
import { expect, test } from './support/fixtures.ts';

/** As typed, and as stored and sent. */
const WORDS = ['Exemple', 'EXEMPLE', 'exemple', 'Côté-Ex', '1990-04-12', '19900412'];

/** The comment at the head of each of our WSQ images. */
const ANY_WSQ = 'NIST_COM';

test('an enrolment leaves no name, birth date or image in the clear', async ({
  scratch,
  shell,
  launchOptions,
}) => {
  test.skip(shell === 'electron', 'It searches a browser’s profile');
  const [dataDir, profile] = [join(scratch, 'data'), join(scratch, 'profile')];
  const args = [...launchOptions.args!, '--enable-logging', `--log-file=${join(scratch, 'browser.log')}`];
  const { officer, close } = await officerWithProfile(dataDir, profile, { ...launchOptions, args });
  const secrets: Record<string, string | Uint8Array> = Object.fromEntries(
    [...WORDS, ANY_WSQ].map((word) => [word, word]),
  );
  let packet: Buffer;
  try {
    await officer.setUp();
    await officer.goToCapture();
    await officer.takeAllFlats();
    packet = Buffer.from((await officer.buildPacket()).bytes);
    await officer.follow('app.pages.cases');
    await expect(officer.page.getByRole('link', { name: 'COTE-EXEMPLE, ZOE' })).toBeVisible();
  } finally {
    await close();
  }

  const images = valueOf(readTransaction(packet)).records.flatMap(({ fields }) =>
    fields.flatMap(({ data }) => data ?? []),
  );
  expect(images).toHaveLength(3);
  for (const [index, wsq] of images.entries())
    secrets[`image ${index}`] = wsq.subarray(wsq.length >> 1, (wsq.length >> 1) + 48);
  expect(readdirSync(join(profile, 'Default', 'IndexedDB'))).not.toEqual([]);
  expect(findInClear(scratch, secrets)).toEqual([]);

  const planted = join(profile, 'planted');
  mkdirSync(planted);
  writeFileSync(join(planted, 'packet'), packet);
  writeFileSync(join(planted, 'base64'), packet.toString('base64'));
  writeFileSync(join(planted, 'utf16'), 'Zoë Côté-Exemple, 1990-04-12', 'utf16le');
  const inPacket = ['EXEMPLE', '19900412', ANY_WSQ, 'image 0', 'image 1', 'image 2'];
  expect(findInClear(scratch, secrets)).toEqual(
    expect.arrayContaining(
      [
        ...inPacket.flatMap((label) => [`packet: ${label}`, `base64: ${label}`]),
        'utf16: Côté-Ex',
        'utf16: 1990-04-12',
      ].map((finding) => join('profile', 'planted', finding)),
    ),
  );
});
