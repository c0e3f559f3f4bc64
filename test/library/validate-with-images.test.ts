import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { GreyImage } from '../../core/imaging/image.ts';
import { wsqSize } from '../../core/imaging/wsq-header.ts';
import { checkPictures } from '../../core/inspection/check-pictures.ts';
import { seededRandom } from '../../core/random.ts';
import { fail } from '../../core/result.ts';
import { validateWithImages } from '../../library/imaging.ts';
import type { Packet } from '../../library/index.ts';
import { encodeWsq } from '../../native/wsq.ts';
import { examplePath } from '../cli/efcd.ts';
import { built, print } from '../core/profiles/interpol/requests.ts';
import { build, finger } from '../core/profiles/pruem/examples.ts';
import { assembled, flat, now, summary } from '../core/profiles/rcmp/packets.ts';
import { synthesiseFlat } from '../support/flats.ts';
import { rcmp } from '../support/profiles.ts';
import { valueOf } from '../support/results.ts';

const wsq = readFileSync(examplePath('finger.wsq'));
const real = (position: number) => print(position, { ...wsqSize(wsq), data: wsq });

async function faults(packet: Packet) {
  const { valid, findings } = valueOf(await validateWithImages(packet, { now }));
  return [valid, ...findings.map(({ tag, code }) => `${tag} ${code}`)];
}

it('calls a packet valid only if its images decode', async () => {
  expect(await faults(built('CPS', {}, [real(1)]).transaction)).toEqual([true]);
  expect(await faults(built('CPS', {}, [real(1), print(2)]).transaction)).toEqual([
    false,
    '4.009 rules.undecodable',
  ]);
  expect(await faults(assembled('VER', {}, [flat(13)]).transaction)).toEqual([
    false,
    '14.999 rules.undecodable',
  ]);
});

it('only warns of such an image in a reply', async () => {
  expect(await faults(built('SRE', {}, [print()]).transaction)).toEqual([true, '4.009 rules.undecodable']);
});

it('does not repeat what the rules found', async () => {
  const cut = print(1, { data: wsq.subarray(0, 2000) });
  expect(await faults(built('CPS', {}, [cut]).transaction)).toEqual([false, '4.009 interpol.not-wsq']);
});

it('warns of one image in two records', async () => {
  expect(await faults(built('CPS', {}, [real(1), real(2)]).transaction)).toEqual([
    true,
    '4.009 rules.repeated-image',
  ]);
});

it('does not blame the packet when the decoder is missing', async () => {
  const missing = () => Promise.resolve(fail('wsq.addon-missing', { folder: 'efcd' }));
  const findings = await checkPictures(assembled('VER', {}, [flat(13)]).transaction, rcmp, [], missing);
  expect(summary(findings)).toEqual(['14.999 rules.not-decoded?']);
});

it('scores four fingers one by one under Prüm', async () => {
  const search = async (image: GreyImage) => {
    const data = valueOf(await encodeWsq(image, { ratio: 8 }));
    const hand = finger({ position: 13, width: image.width, height: image.height, data });
    return (await faults(build('CPS', {}, [hand]).transaction)).includes('4.009 pruem.poor-print');
  };
  const { image } = synthesiseFlat({ person: 1, position: 13 });
  const random = seededRandom(1);
  const grain = { ...image, pixels: image.pixels.map(() => random.between(200, 210)) };
  expect([await search(image), await search(grain)]).toEqual([false, true]);
});
