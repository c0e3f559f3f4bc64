import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { setField } from '../../../core/cases/editing/edits.ts';
import type { RequestDraft } from '../../../core/cases/request.ts';
import { disclosedBy } from '../../../core/cases/review/review-request.ts';
import { fieldNeed } from '../../../core/rules/conditions.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import type { FieldRule } from '../../../core/rules/profile.ts';
import { rulesToShow } from '../../cases/requests/form-rules.ts';
import { FieldInput } from '../../shared/fields/field-input.tsx';
import { edit } from '../../shared/open-case/editing.ts';
import { useShowsErrors } from '../../shared/open-case/store.ts';

/** Up to this many empty optional fields are shown, instead of being folded away. */
const MOST_UNFOLDED = 3;

interface Props {
  draft: RequestDraft;
  findings: readonly Finding[];
}

/** The mandatory fields, then those that hold something, then the rest. */
export function Details({ draft, findings }: Props): ReactElement {
  const { t } = useTranslation();
  const showErrors = useShowsErrors('applicant');
  const filled = disclosedBy(draft).fields;
  // A field must not move while it is being typed in.
  const [filledAtFirst] = useState(filled);
  const [rules] = useState(() => rulesToShow(draft));
  const mandatory = rules.filter(({ presence }) => presence === 'mandatory');
  const others = rules.filter((rule) => !mandatory.includes(rule));
  const wanted = others.filter(
    ({ presence, mnemonic }) => presence !== 'optional' || mnemonic in filledAtFirst,
  );
  const spare = others.filter((rule) => !wanted.includes(rule));

  function input(rule: FieldRule): ReactNode {
    const need = fieldNeed(rule, draft.fields);
    if (need === 'forbidden' && !(rule.mnemonic in filled)) return null;
    return (
      <FieldInput
        key={rule.tag}
        rule={rule}
        value={draft.fields[rule.mnemonic]}
        required={need === 'required'}
        findings={findings}
        showErrors={showErrors}
        onChange={(value) => edit(setField(rule.mnemonic, value))}
      />
    );
  }

  return (
    <section className="card">
      <h2>{t('compose.details')}</h2>
      {draft.request.fromCaseId && wanted.some(({ mnemonic }) => mnemonic in filledAtFirst) && (
        <p className="lead request-note">{t('compose.carried-over')}</p>
      )}
      {[...mandatory, ...wanted].map(input)}
      {spare.length > MOST_UNFOLDED ? (
        <details className="request-fold" open={spare.length === rules.length}>
          <summary>{t('compose.optional', { total: spare.length })}</summary>
          {spare.map(input)}
        </details>
      ) : (
        spare.map(input)
      )}
    </section>
  );
}
