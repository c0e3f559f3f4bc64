import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSession } from '../../../shared/station/store.ts';
import { RuleField } from '../../draft/draft-field.tsx';
import { useAttributedDraft } from '../../draft/use-review.ts';
import { PassportReader } from '../passport/passport-reader.tsx';
import { StepForm, type StepProps } from '../step-form.tsx';
import { CURRENT_SECTIONS, FUTURE_SECTION } from './sections.ts';

export function ApplicantStep({ findings }: StepProps): ReactElement {
  const { t } = useTranslation();
  const { offerFutureUse } = useSession().settings;
  const values = useAttributedDraft().fields;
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
                <RuleField
                  key={rule.mnemonic}
                  rule={rule}
                  fields={values}
                  findings={findings}
                  start={rule.mnemonic === 'NAME'}
                />
              ))}
            </div>
          </section>
        ))}
      </div>
    </StepForm>
  );
}
