import type { ReactElement } from 'react';
import type { Language } from '../../../../core/language.ts';
import type { Proposal } from '../../../../core/passport/proposal.ts';
import type { FieldRule } from '../../../../core/rules/profile.ts';
import { spelledDate } from '../../../shared/format.ts';
import { useWording } from '../../../shared/language.ts';
import { codeWording } from '../../../shared/tables.ts';
import { Notice } from '../../../shared/ui/notice.tsx';
import { problemText } from '../../../shared/ui/problem-text.ts';

function spelled(rule: FieldRule, items: readonly string[], language: Language): string {
  const words = rule.items.map(({ table, kind }, index) => {
    const value = items[index] ?? '';
    if (table) return codeWording(table, value, language);
    return kind === 'date' ? (spelledDate(value, language) ?? value) : value;
  });
  const [first, ...rest] = words.filter(Boolean);
  return [first, rest.join(' ')].filter(Boolean).join(', ');
}

export function ProposalView({ proposal: { entries, warnings } }: { proposal: Proposal }): ReactElement {
  const { t, language } = useWording();
  const notes = [...warnings, ...entries.flatMap((entry) => entry.notes)];
  return (
    <>
      <p className="lead">{t('passport.verified')}</p>
      <table>
        <tbody>
          {entries.map(({ rule, items, current }) => {
            const [next, old] = [items, current].map((each) => spelled(rule, each, language));
            return (
              <tr key={rule.mnemonic}>
                <th scope="row">{t(rule.label)}</th>
                <td>
                  <strong>{next || t('passport.to-enter')}</strong>
                  {old && old !== next && <p className="replaces">{t('passport.replaces', { old })}</p>}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {notes.length > 0 && (
        <Notice tone="warning">
          {notes.map((note) => (
            <p key={note.code}>{problemText(t, note)}</p>
          ))}
        </Notice>
      )}
    </>
  );
}
