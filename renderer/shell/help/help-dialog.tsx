import { X } from 'lucide-react';
import { Fragment, useEffect, useId, useMemo, useState, type ReactElement } from 'react';
import { useWording } from '../../shared/language.ts';
import { IconButton } from '../../shared/ui/icon-button.tsx';
import { Tag } from '../../shared/ui/labelled.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { useModal } from '../../shared/ui/use-modal.ts';
import { TOPICS, type Article, type Topic } from './article.ts';
import { articlesIn } from './articles.ts';
import { search } from './search.ts';
import { shortcutArticles } from './shortcuts.ts';

interface Props {
  /** The id of the article to open on. */
  start: string;
  onClose: () => void;
}

export const DIALOG_ID = 'help';

export function HelpDialog({ start, onClose }: Props): ReactElement {
  const { t, language } = useWording();
  const { dialog, titleId, close } = useModal();
  const articles = useMemo(() => [...articlesIn({ t, language }), ...shortcutArticles(t)], [t, language]);
  const [topic, setTopic] = useState<Topic>(articles.find(({ id }) => id === start)?.topic ?? 'tasks');
  const [query, setQuery] = useState('');
  const isSearching = query.trim() !== '';
  const shown = isSearching ? search(articles, query) : articles.filter((each) => each.topic === topic);

  useEffect(() => {
    const article = dialog.current!.querySelector<HTMLElement>('article[aria-current]');
    article?.focus();
    article?.scrollIntoView();
  }, [dialog]);

  function choose(next: Topic): void {
    setQuery('');
    setTopic(next);
  }

  return (
    <dialog ref={dialog} id={DIALOG_ID} className="help" aria-labelledby={titleId} onClose={onClose}>
      <div className="page-heading">
        <h2 id={titleId}>{t('help.title')}</h2>
        <IconButton label={t('help.close')} onClick={close}>
          <X />
        </IconButton>
      </div>
      <div className="help-topics">
        <TextInput
          id="help-search"
          label={t('help.search')}
          note={isSearching && t('help.found', { count: shown.length })}
          value={query}
          onChange={setQuery}
        />
        {TOPICS.map((each) => (
          <button key={each} aria-pressed={!isSearching && each === topic} onClick={() => choose(each)}>
            {t(`help.topics.${each}`)}
          </button>
        ))}
      </div>
      {/* The key starts each new list at its top. */}
      <section
        key={`${topic} ${query}`}
        className="help-articles"
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
        tabIndex={0}
        aria-label={t(isSearching ? 'help.search' : `help.topics.${topic}`)}
      >
        {shown.map((article) => (
          <ArticleView key={article.id} article={article} isCurrent={article.id === start} />
        ))}
        {shown.length === 0 && <p className="invitation">{t('app.no-match')}</p>}
      </section>
    </dialog>
  );
}

function ArticleView({ article, isCurrent }: { article: Article; isCurrent: boolean }): ReactElement {
  const { title, code, text, facts = [] } = article;
  const titleId = useId();
  return (
    <article tabIndex={-1} aria-labelledby={titleId} aria-current={isCurrent || undefined}>
      <h3 id={titleId}>
        {title} <Tag tag={code} />
      </h3>
      {text && <p>{text}</p>}
      {facts.length > 0 && (
        <dl>
          {facts.map((fact) => (
            <Fragment key={fact.label}>
              <dt>{fact.label}</dt>
              <dd>{fact.text}</dd>
            </Fragment>
          ))}
        </dl>
      )}
    </article>
  );
}
