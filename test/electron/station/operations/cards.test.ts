import { expect, test } from 'vitest';
import { blankImage, crop } from '../../../../core/imaging/image.ts';
import { turnUpright } from '../../../../core/imaging/orientation.ts';
import { inProcessImaging } from '../../../../services/imaging/service.ts';
import { stamp, syntheticCard, TILT } from '../../../core/imaging/cards/synthetic-card.ts';
import { greyPng } from '../../../support/images.ts';
import { valueOf } from '../../../support/results.ts';
import { administrator, draftOf, signedIn } from '../harness.ts';

const { image } = syntheticCard();
const pgm = ({ width, height, pixels }: typeof image) =>
  new Uint8Array(Buffer.concat([Buffer.from(`P5 ${width} ${height} 255\n`), pixels]));
const refusal = (code: string) => ({ ok: false, error: { code } });

async function station() {
  const started = await signedIn({ imaging: inProcessImaging });
  valueOf(await started.host.saveDraft({ caseId: started.caseId, draft: draftOf('EXEMPLE') }));
  return started;
}

test('a card scanned sideways at 1000 ppi is turned, and its tilted hand cut upright', async () => {
  const { host, caseId } = await station();
  const sideways = turnUpright(crop(image, { left: 0, right: 4000, top: 2600, bottom: 4000 }), 8);
  const fine = blankImage(2800, 8000);
  for (let y = 0; y < 8000; y++) {
    for (let x = 0; x < 2800; x++) fine.pixels[y * 2800 + x] = sideways.pixels[(y >> 1) * 1400 + (x >> 1)]!;
  }
  const { cardId, size, preview } = valueOf(await host.openCard({ file: pgm(fine) }));
  expect([size.height, preview.height]).toEqual([4000, 1400]);
  const { regions } = valueOf(await host.turnCard({ cardId, clockwise: true }));
  const region = { ...regions[2]!, width: 1600, height: 1200, angle: TILT };
  const flat = valueOf(await host.cutCard({ caseId, cardId, region, missing: [] }));
  expect(flat).toMatchObject({ position: 13, source: 'card', width: 1600, height: 1200 });
  expect(flat.boxes.map(({ finger }) => finger)).toEqual([2, 3, 4, 5]);
  expect(flat.notices.map(({ code }) => code)).toContain('image.downsampled');
}, 60_000);

test('one card is held at a time, until it is closed or the operator signs out', async () => {
  const { host, caseId } = await station();
  const scan = blankImage(900, 900);
  stamp(scan, crop(image, { left: 1600, right: 2400, top: 3000, bottom: 3400 }), 20, 20);
  const open = async () => valueOf(await host.openCard({ file: greyPng(scan) })).cardId;
  const region = { position: 15, x: 600, y: 600, width: 300, height: 300, angle: 0 } as const;
  const cut = (cardId: string, width = 300) =>
    host.cutCard({ caseId, cardId, region: { ...region, width }, missing: [] });

  const [first, second] = [await open(), await open()];
  await host.closeCard({ cardId: first });
  expect(await cut(first)).toMatchObject(refusal('card.closed'));
  expect(await cut(second)).toMatchObject(refusal('card.region-blank'));
  expect(await cut(second, 1601)).toMatchObject(refusal('host.bad-request'));
  await host.closeCard({ cardId: second });
  expect(await cut(second)).toMatchObject(refusal('card.closed'));

  const third = await open();
  await host.signOut();
  await host.signIn(administrator);
  expect(await cut(third)).toMatchObject(refusal('card.closed'));
  expect(await host.openCard({ file: greyPng(blankImage(900, 900)) })).toMatchObject(refusal('card.blank'));
});
