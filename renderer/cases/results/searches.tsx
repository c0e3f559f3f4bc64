import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { SearchLine } from '../../../core/cases/dialogue/search-result.ts';
import { useWording } from '../../shared/language.ts';
import { markOf } from './marks.tsx';
import { fileName, originsOf } from './wording.ts';

export function Searches({ lines }: { lines: readonly SearchLine[] }): ReactElement {
  const { t } = useTranslation();
  return (
    <section className="card searches">
      <h2>{t('result.searches')}</h2>
      <ul>
        {lines.map((line, index) => (
          <Line key={index} line={line} />
        ))}
      </ul>
    </section>
  );
}

function Line({ line }: { line: SearchLine }): ReactElement {
  const { t, language } = useWording();
  const { outcome, fileNumber, result } = line;
  const { Icon, tone } = markOf({ outcome, matches: [line] });
  // Only a negative search gives the number of a file that it has opened (ICD 4.2, 2.8953).
  const number = fileNumber && t(result === 'N' ? 'result.new-file' : 'result.file', { fileNumber });
  const code = outcome === 'not-understood' && result && t('result.code', { result });
  const details = [number, code, ...originsOf(line).map((key) => t(key))].filter(Boolean);
  return (
    <li className={`toned ${tone}`}>
      <Icon />
      <span>{fileName(line, t, language)}</span> <strong>{t(`result.lines.${outcome}`)}</strong>{' '}
      {details.length > 0 && <small>{details.join(' · ')}</small>}
    </li>
  );
}
