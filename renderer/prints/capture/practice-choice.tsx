import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { traitsOf } from '../../../core/case-types.ts';
import { PRACTICE_ACTS } from '../../../core/devices/practice.ts';
import { choosePractice } from '../../shared/open-case/editing.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { newPractice, practiceOf, useScanner } from '../../shared/station/devices.ts';
import { Select } from '../../shared/ui/choices.tsx';

/** Seeds of people whom a trainee can choose again, to be identified or to pose as another. Seed 2's fingers are too alike. */
const KNOWN_PEOPLE = [1, 8, 3, 4, 5];

/** Who is at the practice scanner for the open case, while that scanner is in use. */
export function PracticeChoice(): ReactNode {
  const { t } = useTranslation();
  const { caseId, draft } = useOpenCase((open) => open);
  const practice = practiceOf({ caseId, draft });
  const [steppedAside, setSteppedAside] = useState(newPractice(caseId).person);
  const own = KNOWN_PEOPLE.includes(practice.person) ? steppedAside : practice.person;
  if (useScanner()?.kind !== 'practice') return null;

  function choosePerson(person: string): void {
    setSteppedAside(own);
    choosePractice({ ...practice, person: Number(person) });
  }

  return (
    <div className="items">
      <Select
        id="practice-person"
        label={t('devices.practice.person')}
        choices={[
          {
            value: String(own),
            label: t(`devices.practice.${traitsOf(draft.type).enrols ? 'applicant' : 'traveller'}`),
          },
          ...KNOWN_PEOPLE.map((person, index) => ({
            value: String(person),
            label: t('devices.practice.person-name', { person: index + 1 }),
          })),
        ]}
        value={String(practice.person)}
        onChange={choosePerson}
      />
      <Select
        id="practice-act"
        label={t('devices.practice.act')}
        choices={PRACTICE_ACTS.map((act) => ({ value: act, label: t(`devices.practice.acts.${act}`) }))}
        value={practice.act}
        onChange={(chosen) =>
          choosePractice({ ...practice, act: PRACTICE_ACTS.find((act) => act === chosen) ?? 'good' })
        }
      />
    </div>
  );
}
