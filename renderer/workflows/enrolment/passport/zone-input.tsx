import { useId, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_ZONE_TEXT } from '../../../../core/passport/zone.ts';
import type { Problem } from '../../../../core/result.ts';
import { CancelButton } from '../../../shared/ui/cancel-button.tsx';
import { ProblemNotice } from '../../../shared/ui/notice.tsx';

interface Props {
  /** What was last read, to be corrected. */
  text: string;
  problem?: Problem;
  onRead: (text: string) => void;
  onCancel: () => void;
}

export function ZoneInput({ text, problem, onRead, onCancel }: Props): ReactElement {
  const { t } = useTranslation();
  const id = useId();
  const [correction, setCorrection] = useState({ of: text, typed: text });
  const typed = (correction.of === text ? correction.typed : text).slice(0, MAX_ZONE_TEXT);
  return (
    <>
      <ProblemNotice problem={problem} />
      <p>
        <label htmlFor={id}>{t('passport.zone')}</label>
      </p>
      <textarea
        id={id}
        rows={3}
        value={typed}
        autoComplete="off"
        spellCheck={false}
        onChange={({ target }) => setCorrection({ of: text, typed: target.value })}
      />
      <div className="actions">
        <CancelButton onClick={onCancel} />
        <button
          type="button"
          className="button primary"
          disabled={typed === ''}
          onClick={() => onRead(typed)}
        >
          {t('passport.read')}
        </button>
      </div>
    </>
  );
}
