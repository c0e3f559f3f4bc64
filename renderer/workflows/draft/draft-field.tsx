import type { ReactElement } from 'react';
import { setField } from '../../../core/cases/editing/edits.ts';
import { rcmpRulesOf } from '../../../core/cases/editing/rules.ts';
import { fieldNeed } from '../../../core/rules/conditions.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import type { FieldRule, FieldValues } from '../../../core/rules/profile.ts';
import { FieldInput } from '../../shared/fields/field-input.tsx';
import { edit } from '../../shared/open-case/editing.ts';
import { useShowsErrors } from '../../shared/open-case/store.ts';
import { useAttributedDraft } from './use-review.ts';

interface Props {
  mnemonic: string;
  findings: readonly Finding[];
  /** For a field that the form needs, though the ICD does not. */
  required?: boolean;
  start?: boolean;
}

/** One Type-2 field of the open draft, unless its other fields forbid it. */
export function DraftField({ mnemonic, findings, required, start }: Props): ReactElement | null {
  const { type, fields } = useAttributedDraft();
  const rule = rcmpRulesOf(type).find((each) => each.mnemonic === mnemonic);
  if (!rule || fieldNeed(rule, fields) === 'forbidden') return null;
  return <RuleField rule={rule} fields={fields} findings={findings} required={required} start={start} />;
}

interface RuleProps extends Omit<Props, 'mnemonic'> {
  rule: FieldRule;
  fields: FieldValues;
}

/** Edits the open draft's field under a rule of any profile. */
export function RuleField({ rule, fields, required, ...input }: RuleProps): ReactElement {
  return (
    <FieldInput
      {...input}
      rule={rule}
      value={fields[rule.mnemonic]}
      required={required ?? fieldNeed(rule, fields) === 'required'}
      showErrors={useShowsErrors('applicant')}
      onChange={(value) => edit(setField(rule.mnemonic, value))}
    />
  );
}
