import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { agencyNameFault, identifiersOf, type AgencyProfile } from '../../../core/station/agencies.ts';
import { checkSettings } from '../../../core/station/checks.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';
import { controlId } from '../../shared/fields/field-input.tsx';
import { host } from '../../shared/host/host.ts';
import { IdentifierInputs } from '../../shared/settings/identifier-inputs.tsx';
import { TransactionInputs } from '../../shared/settings/transactions.tsx';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';
import type { ApplyChange } from '../accounts/use-directory.ts';

interface Props {
  /** A new profile has no name yet. */
  before: AgencyProfile;
  applyChange: ApplyChange;
  onClose: () => void;
}

export function AgencyDialog({ before, applyChange, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const [profile, setProfile] = useState(before);
  const change = (part: Partial<AgencyProfile>): void => setProfile({ ...profile, ...part });
  const name = profile.name.trim();
  const settings = { ...DEFAULT_SETTINGS, ...identifiersOf(profile) };
  const findings = checkSettings(settings);
  const request = useRequest({
    name: agencyNameFault(name),
    ...Object.fromEntries(findings.map((finding) => [controlId(finding), finding])),
  });

  return (
    <FormDialog
      title={before.name ? t('agencies.edit-title', { name: before.name }) : t('agencies.add')}
      action={t('agencies.save')}
      request={request}
      wide
      onSubmit={() => applyChange(host.saveAgency({ ...profile, name }))}
      onClose={onClose}
    >
      <div className="columns">
        <div>
          <TextInput
            {...request.control('name')}
            label={t('agencies.name')}
            note={t('agencies.name-note')}
            value={profile.name}
            onChange={(typed) => change({ name: typed })}
          />
          <IdentifierInputs
            settings={settings}
            findings={findings}
            showErrors={request.showErrors}
            onChange={(part) => change(identifiersOf({ ...settings, ...part }))}
          />
        </div>
        <div>
          <TransactionInputs agency={profile} onChange={change} />
        </div>
      </div>
    </FormDialog>
  );
}
