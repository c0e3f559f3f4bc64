import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSession } from '../shared/station/store.ts';

/** Says which mode a page's settings apply to, since production and test each have their own. */
export function ModeNote(): ReactElement {
  const { t } = useTranslation();
  return <p className="lead">{t(`settings.only-in.${useSession().mode}`)}</p>;
}
