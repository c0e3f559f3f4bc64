import { randomBytes, randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { DraftFlat } from '../../core/cases/draft.ts';
import { FINGERS_OF } from '../../core/fingers/positions.ts';
import { findHand } from '../../core/imaging/checks/find-hand.ts';
import type { FingerTemplate } from '../../core/imaging/checks/lookalikes.ts';
import { FIRST_AGENCY_ID as agencyId } from '../../core/station/agencies.ts';
import { ENROLMENTS_SEARCHED, openEarlierPrints } from '../../electron/station/flats/earlier-prints.ts';
import { writeTemplates } from '../../electron/station/flats/stored-templates.ts';
import { attachmentStore } from '../../electron/station/vault/attachment-store.ts';
import { caseStore } from '../../electron/station/vault/case-store.ts';
import { enrolmentList } from '../../electron/station/vault/enrolment-list.ts';
import { linkedCases } from '../../electron/station/vault/linked-cases.ts';
import { openOwners } from '../../electron/station/vault/owners.ts';
import { searchTemplates, templateOf } from '../../native/template.ts';
import { sealedFolder } from '../../services/disk/sealed-folder.ts';
import { createTurns } from '../../services/disk/turns.ts';
import { inProcessImaging as imaging } from '../../services/imaging/service.ts';
import { DATABASES, readPrints } from '../native/matching/fvc.ts';
import { landingsOf, type Landing } from './practice-people.ts';
import { timesOf, type Measurement, type Suite } from './suite.ts';

/** Each takes a few seconds to invent. The error rates need many more than the times do. */
const PEOPLE = Number(process.env.EFCD_PEOPLE ?? 12);
/** So many of them come a second time. */
const RETURNING = 20;

interface Hand {
  readonly person: number;
  readonly fingers: readonly FingerTemplate[];
}

export const measure: Suite = async (scratch) => {
  const visits: Landing[][][] = [];
  for (let person = 0; person < PEOPLE; person++)
    visits.push(await landingsOf(1000 + person, person < RETURNING ? 2 : 1));
  const landings = visits.flat(2);
  console.log(
    `Practice scanner: ${landings.filter(({ isDoubted }) => isDoubted).length} of ${landings.length} first landings doubted`,
  );
  await countErrors('Practice people', landings, (a, b) => a.position === b.position);

  const folder = process.env.EFCD_FVC;
  for (const name of folder ? DATABASES : [])
    await countErrors(`${name} as thumbs`, await asThumbs(join(folder!, name)));
  return timeSearch(scratch, visits);
};

/** FVC has no hands, so its fingers are taken two at a time, as the thumbs of five people. */
async function asThumbs(folder: string): Promise<Hand[]> {
  const templates = (await readPrints(folder)).map(({ image }) => templateOf(image));
  const [lefts, rights] = [templates.slice(0, templates.length / 2), templates.slice(templates.length / 2)];
  return rights.map((template, index) => ({
    person: Math.floor(index / 8),
    fingers: [
      { finger: 1, template },
      { finger: 6, template: lefts[index]! },
    ],
  }));
}

/** Searches for each hand among those before it. Thumbs are never compared with fingers, so they do not count. */
async function countErrors<Each extends Hand>(
  name: string,
  hands: readonly Each[],
  isSameFlat = (_a: Each, _b: Each) => true,
) {
  const counts = { strangers: 0, alarms: 0, returns: 0, misses: 0 };
  for (const [index, hand] of hands.entries()) {
    const before = hands
      .slice(0, index)
      .filter(({ fingers }) => fingers.length > 2 === hand.fingers.length > 2);
    const found = await findHand(hand.fingers, before, searchTemplates);
    const own = before.filter((other) => other.person === hand.person && isSameFlat(other, hand));
    counts.strangers += before.filter(({ person }) => person !== hand.person).length;
    counts.alarms += found.filter(({ person }) => person !== hand.person).length;
    counts.returns += own.length;
    counts.misses += own.filter((other) => !found.includes(other)).length;
  }
  console.log(
    `${name}: false alarms in ${counts.alarms} of ${counts.strangers} pairs of flats, misses in ${counts.misses} of ${counts.returns}`,
  );
}

/** The first person was enrolled once. The others fill the vault, each many times over. */
async function timeSearch(scratch: string, [wanted, ...others]: Landing[][][]): Promise<Measurement[]> {
  const vault = sealedFolder(scratch, randomBytes(32));
  const index = new Map<string, number>();
  const [stored, attachments, owners] = [
    caseStore(vault, index),
    attachmentStore(vault),
    await openOwners(vault),
  ];
  for (let made = 0; made < ENROLMENTS_SEARCHED; made++) {
    const [caseId, at] = [randomUUID(), new Date().toISOString()];
    const flats: DraftFlat[] = [];
    for (const { position, fingers } of (made === 0 ? wanted : others[made % others.length])![0]!) {
      const boxes = FINGERS_OF[position].map((finger) => ({
        finger,
        left: 0,
        right: 1,
        top: 0,
        bottom: 1,
        nfiq: null,
      }));
      const lists = { notices: [], doubts: [], lookalikes: [], marks: [], confirmed: [] };
      const flat = { ...lists, position, boxes, imageId: randomUUID(), width: 1, height: 1, attempt: 1 };
      flats.push({ ...flat, source: 'livescan' });
      await writeTemplates(attachments, { ...flat, caseId }, fingers);
    }
    await stored.write({
      id: caseId,
      revision: 1,
      updatedAt: at,
      draft: { type: 'IMM', fields: { NAME: [['Essai']] }, missing: [], flats, setAside: [], overrides: [] },
      events: [{ kind: 'packet-built', at, operatorId: randomUUID(), tcn: String(made) }],
    });
  }

  const start = performance.now();
  const list = enrolmentList(stored, index, owners);
  const cases = linkedCases(stored, list, owners);
  const prints = openEarlierPrints({
    list,
    cases,
    agencyId,
    attachments,
    index,
    imaging,
    turns: createTurns(),
    log: console.error,
  });
  await prints.prepare();
  const measurements = [
    { stage: 'Read 1,000 enrolments and their templates', ours: performance.now() - start },
  ];
  for (const [name, { fingers }] of [
    ['four fingers', wanted![1]![0]!],
    ['two thumbs', wanted![1]![2]!],
  ] as const) {
    async function search() {
      const { earlier, unsearched } = await prints.search(randomUUID(), fingers);
      if (earlier.length !== 1 || unsearched > 0)
        throw new Error('The search did not find just its one enrolment.');
    }
    measurements.push(...(await timesOf(`Search them for ${name}`, search)));
  }
  await prints.close();
  return measurements;
}
