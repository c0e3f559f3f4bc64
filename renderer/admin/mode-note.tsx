import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSession } from '../shared/station/store.ts';

/** For a page whose settings production and test keep apart. */
export function ModeNote(): ReactElement {
  const { t } = useTranslation();
  return <p className="lead">{t(`settings.only-in.${useSession().mode}`)}</p>;
}
