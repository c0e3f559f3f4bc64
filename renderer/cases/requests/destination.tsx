import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { RequestPartner } from '../../../core/cases/request.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import { Select } from '../../shared/ui/choices.tsx';
import { typeName } from '../summary/recipient.ts';

interface Props {
  partners: readonly RequestPartner[];
  partner: RequestPartner | undefined;
  type: string;
  /** Shows what has not been chosen as a fault. */
  showErrors: boolean;
  onPartner: (partner: RequestPartner) => void;
  onType: (type: string) => void;
}

export const PARTNER_ID = 'request-partner';

/** Chooses the partner and the type of request. */
export function Destination({ partners, partner, type, showErrors, onPartner, onType }: Props): ReactElement {
  const { t } = useTranslation();
  const offer = partner && PARTNER_PROFILES[partner.profile];
  return (
    <>
      <Select
        id={PARTNER_ID}
        label={t('compose.partner')}
        choices={partners.map(({ id, name, profile }) => ({
          value: id,
          label: `${name} (${t(`compose.profiles.${profile}`)})`,
        }))}
        value={partner?.id ?? ''}
        error={showErrors && !partner ? t('compose.choose-partner') : undefined}
        onChange={(chosen) => onPartner(partners.find(({ id }) => id === chosen)!)}
      />
      {offer && (
        <Select
          id="request-type"
          label={t('compose.type')}
          choices={offer.requestTypes.map((value) => ({ value, label: typeName(t, offer.profile, value) }))}
          value={type}
          error={showErrors && !type ? t('compose.choose-type') : undefined}
          onChange={onType}
        />
      )}
    </>
  );
}
