import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { setField } from '../../../../core/cases/editing/edits.ts';
import { fieldNeed } from '../../../../core/rules/conditions.ts';
import { FieldInput } from '../../../shared/fields/field-input.tsx';
import { edit } from '../../../shared/open-case/editing.ts';
import { useShowsErrors } from '../../../shared/open-case/store.ts';
import { useSession } from '../../../shared/station/store.ts';
import { useAttributedDraft } from '../../draft/use-review.ts';
import { PassportReader } from '../passport/passport-reader.tsx';
import { StepForm, type StepProps } from '../step-form.tsx';
import { CURRENT_SECTIONS, FUTURE_SECTION } from './sections.ts';

export function ApplicantStep({ findings }: StepProps): ReactElement {
  const { t } = useTranslation();
  const { offerFutureUse } = useSession().settings;
  const values = useAttributedDraft().fields;
  const showErrors = useShowsErrors('applicant');
  // What was entered while the setting was on is still sent, so it must stay in sight.
  const showFuture = offerFutureUse || FUTURE_SECTION.fields.some(({ mnemonic }) => mnemonic in values);

  return (
    <StepForm step="applicant" findings={findings} aside={<PassportReader />}>
      <div className="applicant">
        {[...CURRENT_SECTIONS, ...(showFuture ? [FUTURE_SECTION] : [])].map(({ name, fields }) => (
          <section key={name} className={`card ${name}`} aria-labelledby={`section-${name}`}>
            <h2 id={`section-${name}`}>{t(`enrolment.sections.${name}`)}</h2>
            <div className="fields">
              {fields.map((rule) => (
                <FieldInput
                  key={rule.mnemonic}
                  rule={rule}
                  value={values[rule.mnemonic]}
                  required={fieldNeed(rule, values) === 'required'}
                  findings={findings}
                  showErrors={showErrors}
                  start={rule.mnemonic === 'NAME'}
                  onChange={(value) => edit(setField(rule.mnemonic, value))}
                />
              ))}
            </div>
          </section>
        ))}
      </div>
    </StepForm>
  );
}
