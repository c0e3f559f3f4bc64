import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_PEM_LENGTH } from '../../../core/station/transport/settings.ts';
import { FileButton } from '../ui/file-button.tsx';
import { Remark, remarkId } from '../ui/labelled.tsx';
import { Badge } from '../ui/notice.tsx';

interface Props {
  name: 'authority' | 'certificate' | 'privateKey' | 'applicationCertificate' | 'clientKey';
  /** The locale file whose `labels` and `notes` have this name. */
  words?: 'transport' | 'partners';
  /** The control's id, if it differs from `name`. */
  id?: string;
  error?: string;
  isPresent: boolean;
  onChange: (pem: string) => void;
}

/** Windows exports a certificate as bare DER unless told otherwise. */
async function pemOf(file: File): Promise<string> {
  const text = await file.text();
  if (text.includes('-----BEGIN')) return text;
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCodePoint(byte));
  const lines = btoa(bytes.join('')).replaceAll(/.{1,64}/g, '$&\n');
  return `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`;
}

export function PemInput({
  name,
  words = 'transport',
  id = name,
  error,
  isPresent,
  onChange,
}: Props): ReactElement {
  const { t } = useTranslation();
  const [isRefused, setRefused] = useState(false);

  async function take(file: File): Promise<void> {
    const pem = file.size <= MAX_PEM_LENGTH ? await pemOf(file).catch(() => '') : '';
    const fits = pem !== '' && pem.length <= MAX_PEM_LENGTH;
    setRefused(!fits);
    if (fits) onChange(pem);
  }

  return (
    <fieldset className="control" aria-describedby={remarkId(id)}>
      <legend className="label-row">{t(`${words}.labels.${name}`)}</legend>
      <div className="actions">
        <FileButton id={id} className="button" onFile={(file) => void take(file)}>
          {t('transport.choose')}
        </FileButton>
        {isPresent && (
          <>
            <button type="button" className="button" onClick={() => onChange('')}>
              {t('transport.remove')}
            </button>
            <Badge tone="success">{t('transport.loaded')}</Badge>
          </>
        )}
      </div>
      <Remark
        id={id}
        note={t(`${words}.notes.${name}`)}
        error={isRefused ? t('transport.faults.file') : error}
      />
    </fieldset>
  );
}
