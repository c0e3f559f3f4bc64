import { Upload } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImageSlot } from '../../../core/profiles/partner.ts';
import { CodeInputs, type ImageCodes } from '../../cases/requests/codes.tsx';
import { FileButton } from '../../shared/ui/file-button.tsx';
import { fromFile, type Addition } from './preparing.ts';

interface Props {
  slot: ImageSlot;
  /** How many images the slot holds. */
  count: number;
  isUnfolded: boolean;
  onAdd: (additions: Addition[]) => void;
}

/** A file does not say which finger it shows, and a guess could go unnoticed. So the officer says first. */
export function FileOffer({ slot, count, isUnfolded, onAdd }: Props): ReactElement {
  const { t } = useTranslation();
  const [codes, setCodes] = useState<ImageCodes>({});
  const { position, impression } = codes;
  const { record } = slot;
  // The next file must not take the position of the one just added.
  const [lastCount, setLastCount] = useState(count);
  if (count !== lastCount) {
    setLastCount(count);
    setCodes({ impression });
  }
  const role =
    position === undefined || impression === undefined ? undefined : { record, position, impression };
  return (
    <details className="request-fold" open={isUnfolded}>
      <summary>{t('compose.from-file')}</summary>
      <CodeInputs
        id={`new-${record}`}
        slot={slot}
        codes={codes}
        onChange={(changed) => setCodes({ ...codes, ...changed })}
      />
      <fieldset className="actions" disabled={!role}>
        <FileButton className="button" onFile={(file) => role && onAdd([fromFile(role, file)])}>
          <Upload /> {t('compose.choose-file')}
        </FileButton>
        {!role && <p className="lead">{t('compose.describe-first')}</p>}
      </fieldset>
    </details>
  );
}
