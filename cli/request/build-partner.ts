import { PLAIN_IMPRESSION } from '../../core/fingers/positions.ts';
import { isPracticeImage } from '../../core/imaging/practice-mark.ts';
import { textAt, type Transaction } from '../../core/nist/transaction.ts';
import type { ImageSlot, PartnerImage } from '../../core/profiles/partner.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { numbersOf } from '../../core/rules/define.ts';
import type { CodeTable } from '../../core/rules/profile.ts';
import { unusable } from '../../services/command/terminal.ts';
import { checkPacket } from '../../services/imaging/check-packet.ts';
import { recordGivenTcn, takeSerial } from '../../services/numbers/serials.ts';
import { forEachFile, type Outcome } from '../batch.ts';
import { readInput } from '../input.ts';
import { TAGS } from '../new-packet.ts';
import { isGiven, reportGivenNumbers, reportTrial, type Job } from './job.ts';
import type { PartnerRequest } from './read-request.ts';

type RequestedImage = PartnerRequest['images'][number];

export async function buildForPartner(request: PartnerRequest, job: Job): Promise<Outcome<Transaction>> {
  const { partner, type, fields } = request;
  const { dataDir, now, terminal } = job;
  const images: PartnerImage[] = [];
  await forEachFile(
    request.images.map((image) => image.file),
    terminal,
    {
      work: (_, index) => prepare(request.images[index]!, partner.imageSlots(type)),
      show: (_, image) => images.push(image),
    },
  );
  if (images.length < request.images.length) return fail('cli.build.images-refused');

  const submission = { type, fields, images };
  const assembly = partner.assemble(submission, { now });
  const findings = await checkPacket(assembly.transaction, partner.profile, now, assembly.findings);
  const trial = reportTrial({ ...assembly, findings }, partner.profile, job);
  if (!trial.ok) return trial;
  if (isGiven(fields.TCN)) {
    reportGivenNumbers(await recordGivenTcn(dataDir, textAt(trial.value, TAGS.tcn) ?? '', now), job);
    return job.refusal() ?? trial;
  }

  const serial = await takeSerial(dataDir);
  if (!serial.ok) return { ok: false, error: unusable(serial.error) };
  return ok(partner.assemble(submission, { now, serial: serial.value }).transaction);
}

async function prepare(image: RequestedImage, slots: readonly ImageSlot[]): Promise<Outcome<PartnerImage>> {
  const placed = place(image, slots);
  if (!placed.ok) return placed;
  const input = await readInput(image.file);
  if (!input.ok) return input;
  if (isPracticeImage(input.value)) return fail('check.practice-image');
  const { preparePartnerImage } = await import('../../services/imaging/partner-image.ts');
  const prepared = await preparePartnerImage({
    file: input.value,
    position: image.position,
    ...placed.value,
  });
  return prepared.ok ? ok({ ...prepared.value, fields: image.fields }) : prepared;
}

/** Unless the request names a record, the image goes in the first that takes its position and impression. */
function place(
  { record, position, impression, source }: RequestedImage,
  slots: readonly ImageSlot[],
): Result<{ slot: ImageSlot; impression: number }> {
  if (slots.length === 0) return fail('cli.build.no-images');
  const named = slots.filter((slot) => record === undefined || slot.record === record);
  const forPosition = named.filter((slot) => numbersOf(slot.positions).includes(position));
  const wanted = impression ?? PLAIN_IMPRESSION[source];
  const slot =
    forPosition.find((each) => numbersOf(each.impressions).includes(wanted)) ?? forPosition[0] ?? named[0];
  if (!slot) {
    return fail('cli.build.no-slot', {
      record: record ?? '',
      choices: slots.map((each) => each.record).join(', '),
    });
  }

  const refuse = (key: string, value: number, table: CodeTable): Result<never> =>
    fail('cli.build.not-in-slot', { key, value, record: slot.record, choices: numbersOf(table).join(', ') });
  if (!forPosition.includes(slot)) return refuse('position', position, slot.positions);
  const impressions = numbersOf(slot.impressions);
  if (impressions.includes(wanted)) return ok({ slot, impression: wanted });
  if (impression !== undefined) return refuse('impression', impression, slot.impressions);
  return fail('cli.build.no-impression', { record: slot.record, choices: impressions.join(', ') });
}
