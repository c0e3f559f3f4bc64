import type { Case } from '../../../core/cases/case.ts';
import { isRejection } from '../../../core/cases/dialogue/dialogue.ts';
import type { ErrorTarget, ReplyError } from '../../../core/cases/dialogue/error-targets.ts';
import { isRequest } from '../../../core/cases/request.ts';
import { useLanguage } from '../../shared/language.ts';
import { formRules } from '../requests/form-rules.ts';
import { useOutcomes } from '../requests/outcomes.ts';

/** A partner's errors, each with what its code means and the field that it names, if the form has that. */
export function usePartnerErrors(record: Case): (ReplyError & { target: ErrorTarget })[] {
  const language = useLanguage();
  const errors = useOutcomes(record, isRejection).flatMap((each) =>
    each?.kind === 'error' ? each.errors : [],
  );
  const { draft } = record;
  if (!isRequest(draft)) return [];
  return errors.map(({ code = '', meaning, field = '', text }) => {
    const rule = formRules(draft).find(({ tag }) => `${field} ${text}`.includes(tag));
    const meant = meaning?.[language] ?? '';
    const said = text.toLowerCase() === meaning?.en.toLowerCase() && meant ? '' : text;
    return {
      code,
      message: [meant, field, said].filter(Boolean).join(' · '),
      target: rule
        ? { kind: 'field', tag: rule.tag, mnemonic: rule.mnemonic, label: rule.label }
        : { kind: 'review' },
    };
  });
}
