import { traitsOf } from '../../../core/case-types.ts';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { currentFields } from '../../../core/cases/dialogue/replies.ts';
import { MAX_EARLIER, type EarlierEnrolment, type Holder } from '../../../core/cases/earlier-enrolments.ts';
import { withEarlier, withoutHolders } from '../../../core/cases/editing/same-prints.ts';
import { identityIn } from '../../../core/cases/identity.ts';
import { ok } from '../../../core/result.ts';
import type { CaseStore } from './case-store.ts';
import { enrolledFlats, type EnrolmentList } from './enrolment-list.ts';
import type { Owners } from './owners.ts';

/** A store whose drafts say who holds their prints elsewhere, as things now stand. It writes no such name. */
export interface LinkedCases extends CaseStore {
  /** One link to each case, with its holder if that enrolment stands and is of the same agency. */
  identify(agencyId: string, links: readonly EarlierEnrolment[]): Promise<EarlierEnrolment[]>;
}

export function linkedCases(cases: CaseStore, list: EnrolmentList, owners: Owners): LinkedCases {
  async function holderOf(
    agencyId: string,
    { caseId, imageId }: EarlierEnrolment,
  ): Promise<Holder | undefined> {
    if (owners.agencyOf(caseId) !== agencyId) return undefined;
    // Taking that case's turn could deadlock. Without it, a save may replace the file, so it is tried twice.
    const read = (): ReturnType<CaseStore['read']> => cases.read(caseId);
    const record = await read()
      .then((first) => (first.ok ? first : read()))
      .catch(() => undefined);
    if (!record?.ok) return {};
    const other = record.value;
    if (!other || owners.agencyOf(caseId) !== agencyId) return undefined;
    if (!enrolledFlats(other).some((flat) => flat.imageId === imageId)) return undefined;
    const dcn = latestPacket(other)?.dcn;
    return { identity: identityIn(currentFields(other)), ...(dcn && { dcn }) };
  }

  async function identify(agencyId: string, links: readonly EarlierEnrolment[]): Promise<EarlierEnrolment[]> {
    const byCase = new Map<string, EarlierEnrolment>();
    for (const { caseId, imageId } of links) {
      if (byCase.get(caseId)?.holder) continue;
      const holder = await holderOf(agencyId, { caseId, imageId });
      byCase.set(caseId, { caseId, imageId, ...(holder && { holder }) });
    }
    // If some must go, those under a name already seen go first: they would tell the officer nothing new.
    const all = [...byCase.values()];
    const names = all.map(({ holder }) => JSON.stringify(holder?.identity));
    const isNew = (link: EarlierEnrolment, at: number): boolean =>
      !!link.holder && names.indexOf(names[at]!) === at;
    return [...all.filter(isNew), ...all.filter((link, at) => !isNew(link, at))].slice(0, MAX_EARLIER);
  }

  /** A later enrolment that found this one's prints counts too: this one may yet be given another name. */
  async function withHolders(record: Case): Promise<Case> {
    const { id, draft } = record;
    const later = list.linkedTo(id);
    const links = new Map<string, EarlierEnrolment[]>();
    for (const { imageId, earlier = [] } of [...draft.flats, ...draft.setAside]) {
      const all = [
        ...earlier,
        ...later.filter((flat) => flat.earlier?.some((link) => link.imageId === imageId)),
      ];
      if (all.length > 0) links.set(imageId, await identify(owners.agencyOf(id) ?? '', all));
    }
    return { ...record, draft: withEarlier(draft, ({ imageId }) => links.get(imageId)) };
  }

  return {
    ...cases,
    identify,

    async read(id) {
      const read = await cases.read(id);
      const record = read.ok ? read.value : undefined;
      return record && traitsOf(record.draft.type).enrols && statusOf(record) === 'draft'
        ? ok(await withHolders(record))
        : read;
    },

    async write(record) {
      const stored = { ...record, draft: withoutHolders(record.draft) };
      await cases.write(stored);
      list.note(stored);
    },
  };
}
