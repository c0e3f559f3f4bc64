import type { Case } from '../../core/cases/case.ts';
import { currentReplies, isAnswer, statusOf } from '../../core/cases/dialogue.ts';
import { isRequest } from '../../core/cases/request.ts';
import { useRoute, type PageName, type Step } from '../app/route.ts';
import { isOpen, openCase, type OpenCase } from '../open-case/store.ts';
import { useStation } from '../station/store.ts';
import { FIELD_USES } from './articles.ts';

const FOR_PHASE = { new: 'set-up', 'signed-out': 'sign-in', locked: 'unlock' };
const FOR_STEP: Record<Step, string> = {
  applicant: 'enrol',
  fingers: 'missing',
  capture: 'placing',
  review: 'enrol',
};
const FOR_PAGE: Partial<Record<PageName, string>> = {
  cases: 'enrol',
  outbox: 'no-reply',
  training: 'practise',
  account: 'sign-in',
  devices: 'keys-capture',
  inspector: FIELD_USES[0]!.rule.tag,
};

/** The id of the article about the field that has the focus, or else about what is on screen. */
export function articleForHere(): string {
  const { state } = useStation.getState();
  if (!state) return 'sign-in';
  if (!('session' in state)) return focusedField() ?? FOR_PHASE[state.phase];
  const route = useRoute.getState();
  // A partner's fields share tags and mnemonics with the RCMP's, but not their rules.
  if (route.page === 'partners') return 'request';
  if (route.page !== 'case') return focusedField() ?? FOR_PAGE[route.page] ?? 'set-up';
  if (!isOpen(route.caseId)) return 'enrol';
  const open = openCase();
  return isRequest(open.draft) ? 'request' : (focusedField() ?? forCase(open, route.step));
}

/** A control is known by the tag beside it, or by its id, which starts with a mnemonic. */
function focusedField(): string | undefined {
  const focused = document.activeElement;
  const field = focused?.closest('.field-group') ?? focused?.closest('.control');
  const tag = field?.querySelector('.tag')?.textContent;
  const mnemonic = focused?.id.split('-')[0];
  return FIELD_USES.find(({ rule }) => (tag ? rule.tag === tag : rule.mnemonic === mnemonic))?.rule.tag;
}

function forCase({ draft, saved }: OpenCase, step: Step): string {
  if (saved && statusOf(saved) !== 'draft') return forOutcome(saved);
  if (draft.type === 'IMA') return 'amend';
  if (draft.type === 'IMP') return 'purge';
  if (draft.type === 'VER') return 'placing';
  return document.activeElement?.matches('.box') ? 'boxes' : FOR_STEP[step];
}

function forOutcome(record: Case): string {
  const answer = currentReplies(record).findLast(isAnswer);
  if (answer) return answer.result ? `${answer.type}-${answer.result}` : answer.type;
  const status = statusOf(record);
  if (status === 'rejected' || status === 'abandoned') return record.draft.type === 'VER' ? 'ERRV' : 'ERRT';
  if (status === 'acknowledged') return 'ACKT';
  return status === 'bounced' ? 'undelivered' : 'no-reply';
}
