import type { ErrorTarget, ReplyError } from '../../core/cases/error-targets.ts';
import type { RequestDraft } from '../../core/cases/request.ts';
import type { Language } from '../../core/language.ts';
import { ERROR_CODES } from '../../core/profiles/pruem/tables.ts';
import { entryOf } from '../../core/rules/profile.ts';
import { formRules } from './form-rules.ts';

/** A partner's error, with what its code means, and the field whose tag it quotes if the form has that. */
export function explainError(
  { message }: ReplyError,
  draft: RequestDraft,
  language: Language,
): ReplyError & { target: ErrorTarget } {
  const meaning = draft.type === 'pruem' ? entryOf(ERROR_CODES, message.slice(0, 3))?.[language] : undefined;
  const quoted: string[] = message.match(/\b\d{1,2}\.\d{3}\b/g) ?? [];
  const rule = formRules(draft).find(({ tag }) => quoted.includes(tag));
  return {
    code: meaning && !message.includes(meaning) ? meaning : '',
    message,
    target: rule
      ? { kind: 'field', tag: rule.tag, mnemonic: rule.mnemonic, label: rule.label }
      : { kind: 'review' },
  };
}
