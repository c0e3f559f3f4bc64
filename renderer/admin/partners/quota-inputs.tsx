import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { QUOTA_CATEGORIES } from '../../../core/profiles/searches.ts';
import type { PartnerDetails } from '../../../core/station/partners/partner.ts';
import { TextInput } from '../../shared/ui/text-input.tsx';

interface Props {
  partner: Pick<PartnerDetails, 'profile' | 'quotas'>;
  onChange: (quotas: PartnerDetails['quotas']) => void;
}

export function QuotaInputs({ partner: { profile, quotas }, onChange }: Props): ReactElement {
  const { t } = useTranslation();

  function change(category: string, text: string): void {
    const digits = text.replaceAll(/\D/g, '').slice(0, 6);
    const others = Object.fromEntries(Object.entries(quotas).filter(([name]) => name !== category));
    onChange(digits ? { ...others, [category]: Number(digits) } : others);
  }

  return (
    <fieldset className="control">
      <legend className="label-row">{t('partners.labels.quotas')}</legend>
      <p className="remark">{t('partners.notes.quotas')}</p>
      <div className="columns">
        {QUOTA_CATEGORIES.map((category) => (
          <TextInput
            key={category}
            id={`quota-${category}`}
            label={t(`${profile}.quotas.${category}`)}
            value={String(quotas[category] ?? '')}
            onChange={(text) => change(category, text)}
          />
        ))}
      </div>
    </fieldset>
  );
}
