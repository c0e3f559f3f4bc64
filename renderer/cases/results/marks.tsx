import {
  BriefcaseBusiness,
  CircleCheck,
  CircleHelp,
  FileQuestionMark,
  Gavel,
  IdCard,
  MessageSquareWarning,
  OctagonAlert,
  ShieldHalf,
  TriangleAlert,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { FileKind, SearchResult } from '../../../core/cases/dialogue/search-result.ts';
import { Badge } from '../../shared/ui/notice.tsx';

/** Each result has its own shape and words, so that none rests on colour. */
const MARKS = {
  'other-identity': { Icon: OctagonAlert, tone: 'grave' },
  criminal: { Icon: Gavel, tone: 'error' },
  refugee: { Icon: ShieldHalf, tone: 'warning' },
  employee: { Icon: BriefcaseBusiness, tone: 'warning' },
  resident: { Icon: IdCard, tone: 'info' },
  other: { Icon: FileQuestionMark, tone: 'warning' },
  'not-understood': { Icon: CircleHelp, tone: 'warning' },
  unsuitable: { Icon: TriangleAlert, tone: 'warning' },
  'action-asked': { Icon: MessageSquareWarning, tone: 'warning' },
  'no-match': { Icon: CircleCheck, tone: 'success' },
} as const;

export function markOf({
  outcome,
  matches,
}: Pick<SearchResult, 'outcome' | 'matches'>): (typeof MARKS)[keyof typeof MARKS] {
  return MARKS[outcome === 'identified' ? matches[0]!.kind : outcome];
}

export function MatchBadge({ match }: { match: FileKind | 'other-identity' }): ReactElement {
  const { t } = useTranslation();
  const { Icon, tone } = MARKS[match];
  return (
    <Badge tone={tone} icon={<Icon />}>
      {t(`result.badges.${match}`)}
    </Badge>
  );
}
