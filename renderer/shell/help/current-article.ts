import { traitsOf } from '../../../core/case-types.ts';
import { awaitingSince, isOverdue } from '../../../core/cases/attention.ts';
import { isRequest } from '../../../core/cases/request.ts';
import { isOpen, openCase, type OpenCase } from '../../shared/open-case/store.ts';
import { useRoute, type Step } from '../../shared/route.ts';
import { currentSession, useStation } from '../../shared/station/store.ts';
import { permittedRoute } from '../pages.ts';
import { WORKFLOWS } from '../workflows.tsx';
import { helpFields, type HelpField } from './fields.ts';
import { articleForOutcome } from './outcome.ts';
import { articleForPage } from './pages.ts';

const FOR_PHASE = { new: 'set-up', 'signed-out': 'sign-in', locked: 'unlock' };

/** By a selector for what holds the focus. */
const FOR_PART = { '.card-scan': 'card', 'dialog.passport': 'passport', '.box': 'boxes' };

/** The id of the article about the field that has the focus, or else about what is on screen. */
export function articleForHere(): string {
  const { state } = useStation.getState();
  if (!state) return 'sign-in';
  if (!('session' in state)) return focusedField('rcmp') ?? FOR_PHASE[state.phase];
  const route = permittedRoute(useRoute.getState(), state.session);
  // Its fields look like the RCMP's, but follow the partner's rules.
  if (route.page === 'partners') return articleForPage(route.page);
  if (route.page !== 'case') return focusedField('rcmp') ?? articleForPage(route.page);
  if (!isOpen(route.caseId)) return 'follow';
  const open = openCase();
  return (
    focusedField(isRequest(open.draft) ? open.draft.type : 'rcmp') ??
    focusedPart() ??
    forCase(open, route.step)
  );
}

/** A control is known by the tag beside it, or by its id, which starts with a mnemonic. */
function focusedField(profile: HelpField['profile']): string | undefined {
  const focused = document.activeElement;
  const group = focused?.closest('.field-group') ?? focused?.closest('.control');
  const tag = group?.querySelector('.tag')?.textContent;
  const mnemonic = focused?.id.split('-')[0];
  return helpFields()
    .filter((field) => field.profile === profile)
    .find(({ uses }) => uses.some(({ rule }) => (tag ? rule.tag === tag : rule.mnemonic === mnemonic)))?.id;
}

function focusedPart(): string | undefined {
  return Object.entries(FOR_PART).find(([selector]) => document.activeElement?.closest(selector))?.[1];
}

function forCase({ draft, saved }: OpenCase, step: Step): string {
  const { settings } = currentSession();
  const outcome =
    saved && articleForOutcome(saved, isOverdue(draft.type, awaitingSince(saved), new Date(), settings));
  if (outcome) return outcome;
  const { help } = WORKFLOWS[traitsOf(draft.type).workflow];
  return typeof help === 'string' ? help : help[step];
}
