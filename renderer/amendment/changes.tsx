import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { comparisons } from '../../core/cases/amendment.ts';
import { entryOf, type FieldRule, type FieldValue } from '../../core/rules/profile.ts';
import { spelledDate } from '../app/format.ts';
import { useLanguage } from '../app/language.ts';
import { useOpenCase } from '../open-case/store.ts';
import { Badge } from '../ui/notice.tsx';
import { TableHead } from '../ui/table-head.tsx';
import './amendment.css';

/** What the RCMP holds, beside what it will be sent. */
export function Changes(): ReactElement {
  const { t } = useTranslation();
  const draft = useOpenCase((open) => open.draft);
  return (
    <div className="card table-card">
      <table className="changes" aria-label={t('amendment.changes')}>
        <TableHead columns={['amendment.detail', 'amendment.before', 'amendment.after']} />
        <tbody>
          {comparisons(draft).map(({ rule, before, after, isChanged }) => (
            <tr key={rule.tag} className={isChanged ? 'changed' : undefined}>
              <th scope="row">{t(rule.label)}</th>
              <td>
                <Value rule={rule} value={before} />
              </td>
              <td>
                <Value rule={rule} value={after} />
                {isChanged && <Badge tone="warning">{t('amendment.changed')}</Badge>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Value({ rule, value }: { rule: FieldRule; value: FieldValue }): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();

  function spell(text: string, index: number): string {
    const item = rule.items[index];
    const meaning =
      item?.kind === 'date' ? spelledDate(text, language) : entryOf(item?.table, text)?.[language];
    return meaning ?? text;
  }

  const lines = value.map((items) => items.map(spell).filter(Boolean).join(', '));
  return <p>{lines.join('\n') || t('amendment.empty')}</p>;
}
