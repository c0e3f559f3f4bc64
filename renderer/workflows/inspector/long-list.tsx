import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

const AT_A_TIME = 100;

export function MoreButton({ onClick }: { onClick: () => void }): ReactElement {
  const { t } = useTranslation();
  return (
    <button className="link" onClick={onClick}>
      {t('inspector.more')}
    </button>
  );
}

/** A list that may be too long to draw at once. */
export function LongList<T>({
  of,
  show,
}: {
  of: readonly T[];
  show: (item: T) => ReactElement;
}): ReactElement {
  const [count, setCount] = useState(AT_A_TIME);
  return (
    <>
      {of.slice(0, count).map((item, index) => (
        <li key={index}>{show(item)}</li>
      ))}
      {of.length > count && (
        <li>
          <MoreButton onClick={() => setCount(count + AT_A_TIME)} />
        </li>
      )}
    </>
  );
}
