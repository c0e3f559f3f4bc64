import type { ReactElement } from 'react';
import { setOverride } from '../../../core/cases/editing/edits.ts';
import type { Finger } from '../../../core/fingers/positions.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { itemNeed } from '../../../core/rules/conditions.ts';
import { optional } from '../../../core/rules/define.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { ItemInput } from '../../shared/fields/item-input.tsx';
import { useWording } from '../../shared/language.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { useOpenCase, useShowsErrors } from '../../shared/open-case/store.ts';
import { codeWording } from '../../shared/tables.ts';
import { changeBoxes, overrideId } from './controls.ts';

const [, REASON, DESCRIPTION] = FIELDS.FQO.items;

/** The RCMP's wordings of these begin alike, and differ only past the end of the list's box. */
const LONG_REASONS = ['01', '02', '03'];

interface Props {
  findings: readonly Finding[];
  finger: Finger;
  /** The poor fingers of its flat. */
  poor: readonly Finger[];
}

/** Why a poor print is being sent all the same (ICD 4.2, 2.893). */
export function OverrideInputs({ finger, poor, findings }: Props): ReactElement {
  const { t, language } = useWording();
  const overrides = useOpenCase((open) => open.draft.overrides);
  const showErrors = useShowsErrors('capture');
  const override = overrides.find((each) => each.finger === finger) ?? {
    finger,
    reason: '',
    description: '',
  };
  const fault = findings.find((finding) => finding.mnemonic === 'FQO' && finding.finger === finger);
  const isAboutDescription = fault?.item === FIELDS.FQO.items.indexOf(DESCRIPTION!);
  const unexplained = poor.filter((other) => !overrides.some((each) => each.finger === other && each.reason));

  function share(): void {
    changeBoxes(
      (draft) =>
        unexplained.reduce((next, other) => setOverride({ ...override, finger: other })(next), draft),
      overrideId(finger, 'reason'),
    );
  }

  return (
    <>
      <ItemInput
        id={overrideId(finger, 'reason')}
        rule={REASON!}
        shortName={(code) => (LONG_REASONS.includes(code) ? t(`capture.reasons.${code}`) : undefined)}
        note={LONG_REASONS.includes(override.reason) && codeWording(REASON!.table, override.reason, language)}
        label={t('capture.override')}
        tag={FIELDS.FQO.tag}
        value={override.reason}
        fault={isAboutDescription ? undefined : fault}
        showErrors={showErrors}
        onChange={(reason) => edit(setOverride({ ...override, reason }))}
      />
      {override.reason !== '' && (
        <ItemInput
          id={overrideId(finger, 'description')}
          rule={DESCRIPTION!}
          label={t(DESCRIPTION!.label)}
          optional={
            itemNeed(optional(FIELDS.FQO), DESCRIPTION!, [String(finger), override.reason]) !== 'required'
          }
          value={override.description}
          fault={isAboutDescription ? fault : undefined}
          showErrors={showErrors}
          onChange={(description) => edit(setOverride({ ...override, description }))}
        />
      )}
      {override.reason !== '' && !fault && unexplained.length > 0 && (
        <button type="button" className="link" onClick={share}>
          {t('capture.override-others')}
        </button>
      )}
    </>
  );
}
