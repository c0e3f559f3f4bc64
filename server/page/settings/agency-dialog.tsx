import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Result } from '../../../core/result.ts';
import { agencyNameFault } from '../../../core/station/agencies.ts';
import { checkSettings } from '../../../core/station/checks.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';
import { controlId } from '../../../renderer/shared/fields/field-input.tsx';
import { IdentifierInputs } from '../../../renderer/shared/settings/identifier-inputs.tsx';
import { TransactionInputs } from '../../../renderer/shared/settings/transactions.tsx';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { TextInput } from '../../../renderer/shared/ui/text-input.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { CentralAgency } from '../../settings/agencies.ts';
import { call } from '../shared/call.ts';

interface Props {
  /** A new agency has no identifier yet. */
  before: CentralAgency;
  onClose: () => void;
}

export function AgencyDialog({ before, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const [after, setAfter] = useState(before);
  const change = (part: Partial<CentralAgency>): void => setAfter({ ...after, ...part });
  const { identifier, destination } = after;
  const isNew = before.identifier === '';
  const settings = { ...DEFAULT_SETTINGS, agency: identifier, destination };
  const findings = checkSettings(settings).filter(({ mnemonic }) => mnemonic !== 'FPCL');
  const request = useRequest({
    name: agencyNameFault(after.name),
    ...Object.fromEntries(findings.map((finding) => [controlId(finding), finding])),
  });
  const save = (): Promise<Result<unknown>> =>
    isNew ? call('addAgency', after) : call('editAgency', { identifier, before, after });

  return (
    <FormDialog
      title={isNew ? t('agencies.add') : t('agencies.edit-title', { name: before.name })}
      action={t('agencies.save')}
      request={request}
      wide
      onSubmit={() => ifOk(save(), () => undefined)}
      onClose={onClose}
    >
      <div className="columns">
        <div>
          <TextInput
            {...request.control('name')}
            label={t('agencies.name')}
            value={after.name}
            onChange={(name) => change({ name })}
          />
          <IdentifierInputs
            only={isNew ? ['agency', 'destination'] : ['destination']}
            settings={settings}
            findings={findings}
            showErrors={request.showErrors}
            onChange={(part) =>
              change({ identifier: part.agency ?? identifier, destination: part.destination ?? destination })
            }
          />
        </div>
        <div>
          <TransactionInputs agency={after} onChange={change} />
        </div>
      </div>
    </FormDialog>
  );
}
