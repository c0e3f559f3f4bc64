import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { RequestDraft } from '../../../core/cases/request.ts';
import { disclosedBy } from '../../../core/cases/review/review-request.ts';
import { fieldNeed } from '../../../core/rules/conditions.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import type { FieldRule } from '../../../core/rules/profile.ts';
import { rulesToShow } from '../../cases/requests/form-rules.ts';
import { RuleField } from '../draft/draft-field.tsx';

/** Up to this many empty optional fields are shown, instead of being folded away. */
const MOST_UNFOLDED = 3;

export interface RequestProps {
  draft: RequestDraft;
  findings: readonly Finding[];
}

/** The mandatory fields, then those that hold something, then the rest. */
export function Details({ draft, findings }: RequestProps): ReactElement {
  const { t } = useTranslation();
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
    if (fieldNeed(rule, draft.fields) === 'forbidden' && !(rule.mnemonic in filled)) return null;
    return <RuleField key={rule.tag} rule={rule} fields={draft.fields} findings={findings} />;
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
