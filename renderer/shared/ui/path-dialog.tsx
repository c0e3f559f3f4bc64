import { ArrowUp, File, Folder } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { FolderListing, FolderRequest } from '../../../core/contract/folders.ts';
import type { PathWanted } from '../../../core/dialogs.ts';
import type { Problem, Result } from '../../../core/result.ts';
import { CancelButton } from './cancel-button.tsx';
import { Loading } from './loading.tsx';
import { ProblemNotice } from './notice.tsx';
import { useModal } from './use-modal.ts';

export type ListFolder = (request: FolderRequest) => Promise<Result<FolderListing>>;

interface Props extends PathWanted {
  list: ListFolder;
  onChoose: (path: string) => void;
  onClose: () => void;
}

/** Walks the folders of the computer that will use the path, where there is no system dialog to do it. */
export function PathDialog({ title, path, extension, list, onChoose, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const { dialog, titleId, close } = useModal();
  const [{ listing, refusal }, setShown] = useState<{ listing?: FolderListing; refusal?: Problem }>({});
  const wanted = useRef(path);
  const place = useRef<HTMLParagraphElement>(null);

  async function open(folder: string): Promise<boolean> {
    wanted.current = folder;
    const answer = await list({ path: folder, extension });
    if (wanted.current !== folder) return true;
    // The button that was pressed is about to go.
    place.current?.focus();
    setShown((shown) => (answer.ok ? { listing: answer.value } : { ...shown, refusal: answer.error }));
    return answer.ok;
  }
  const start = useEffectEvent(async () => (await open(path)) || open(''));
  useEffect(() => void start(), []);

  function choose(chosen: string): void {
    onChoose(chosen);
    close();
  }

  return (
    <dialog
      ref={dialog}
      className="path-dialog"
      aria-labelledby={titleId}
      onClose={(event) => {
        // React would pass it on to a dialog that holds this one.
        event.stopPropagation();
        onClose();
      }}
    >
      <h2 id={titleId}>{title}</h2>
      <p ref={place} tabIndex={-1} translate="no" aria-live="polite">
        {listing?.path}
      </p>
      <ProblemNotice problem={refusal} />
      {!listing && !refusal && <Loading />}
      {listing && (
        <ul key={listing.path}>
          {listing.parent && (
            <li>
              <button type="button" onClick={() => void open(listing.parent!)}>
                <ArrowUp /> {t('paths.up')}
              </button>
            </li>
          )}
          {listing.entries.map(({ name, path: entry, isFile }) => (
            <li key={entry}>
              <button
                type="button"
                translate="no"
                onClick={() => (isFile ? choose(entry) : void open(entry))}
              >
                {isFile ? <File /> : <Folder />} {name}
              </button>
            </li>
          ))}
          {listing.entries.length === 0 && (
            <li className="lead">{t(extension ? 'paths.no-files' : 'paths.no-folders', { extension })}</li>
          )}
          {listing.isCut && <li className="lead">{t('paths.too-many')}</li>}
        </ul>
      )}
      <div className="actions">
        <CancelButton onClick={close} />
        {listing && !extension && (
          <button type="button" className="button primary" onClick={() => choose(listing.path)}>
            {t('paths.use-folder')}
          </button>
        )}
      </div>
    </dialog>
  );
}
