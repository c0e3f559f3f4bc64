import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { isCurrent, type CertificateSummary } from '../../../core/station/partners/partner.ts';
import { spelledInstant } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { Badge } from '../../shared/ui/notice.tsx';

interface Props {
  certificate: CertificateSummary;
}

export function Validity({ certificate }: Props): ReactElement {
  const { t, language } = useWording();
  const [now] = useState(() => new Date());
  if (!isCurrent(certificate, now)) return <Badge tone="error">{t('partners.out-of-date')}</Badge>;
  const date = spelledInstant(certificate.validTo, language);
  return <Badge tone="success">{t('partners.valid-until', { date })}</Badge>;
}

export function CertificateFacts({ certificate }: Props): ReactElement {
  const { t } = useTranslation();
  const { subject, keyBits, fingerprint } = certificate;
  return (
    <div>
      <p>{t('partners.holder', { subject, bits: keyBits })}</p>
      <p className="remark">{t('partners.fingerprint', { digits: fingerprint.replaceAll(':', ' ') })}</p>
      <Validity certificate={certificate} />
    </div>
  );
}
