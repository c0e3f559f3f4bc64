import { problem, type Problem } from '../../result.ts';
import type { Draft, DraftFlat } from '../draft.ts';
import type { EarlierEnrolment, Holder } from '../earlier-enrolments.ts';
import { fullName, identityIn, isAnotherIdentity, type Identity } from '../identity.ts';

/** Another enrolment that has a flat's prints. */
export interface SamePrints extends Holder {
  readonly caseId: string;
  /** Under another identity, or under one that cannot be told. Otherwise it is only a notice. */
  readonly isDoubt: boolean;
  /** Changes with either identity, so that a confirmation covers no other. */
  readonly key: string;
  readonly wording: Problem;
}

/** FNV-1a. It only has to differ when the text does, and is too short to give the text away. */
function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}

function judge(own: Identity, caseId: string, holder: Holder): SamePrints {
  const { identity, dcn } = holder;
  const key = `same-prints ${caseId} ${digestOf(JSON.stringify([own, identity].map((each) => each && [each.surname, each.givenNames, each.birth, each.sex])))}`;
  const found = { ...holder, caseId, key };
  if (!identity?.surname)
    return {
      ...found,
      isDoubt: true,
      wording: problem(identity ? 'capture.earlier.nameless' : 'capture.earlier.unreadable'),
    };
  const isDoubt = isAnotherIdentity(own, identity);
  const code = `capture.earlier.${isDoubt ? 'other' : 'same'}-${dcn ? 'enrolment' : 'draft'}`;
  return { ...found, isDoubt, wording: problem(code, { name: fullName(identity), ...(dcn && { dcn }) }) };
}

export function samePrintsAs(draft: Draft, { earlier = [] }: DraftFlat): SamePrints[] {
  return earlier.flatMap(({ caseId, holder }) =>
    holder ? [judge(identityIn(draft.fields), caseId, holder)] : [],
  );
}

/** The draft with other links to earlier enrolments. A flat for which `linksOf` gives nothing is left as it is. */
export function withEarlier(
  draft: Draft,
  linksOf: (flat: DraftFlat) => EarlierEnrolment[] | undefined,
): Draft {
  const relink = (flat: DraftFlat): DraftFlat => {
    const earlier = linksOf(flat);
    return earlier ? { ...flat, earlier } : flat;
  };
  return { ...draft, flats: draft.flats.map(relink), setAside: draft.setAside.map(relink) };
}

export function withoutHolders(draft: Draft): Draft {
  return withEarlier(draft, ({ earlier }) => earlier?.map(({ caseId, imageId }) => ({ caseId, imageId })));
}
