import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { systemDialogs } from './dialogs.ts';
import type { ControlProps } from './labelled.tsx';
import { PathDialog, type ListFolder } from './path-dialog.tsx';
import { TextInput } from './text-input.tsx';

interface Props extends ControlProps {
  /** Used in a browser, where a path can only be typed without it. The desktop has the system's dialog. */
  list?: ListFolder;
  /** Asks for a file whose name ends in this, in place of a folder. */
  extension?: string;
  start?: boolean;
}

/** A full path, which can be typed or chosen. */
export function PathInput({ list, extension, ...input }: Props): ReactElement {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  const wanted = { title: input.label, path: input.value.trim(), extension };

  async function browse(): Promise<void> {
    if (!systemDialogs) return setOpen(true);
    const chosen = await systemDialogs.choosePath(wanted);
    if (chosen) input.onChange(chosen);
  }

  if (!systemDialogs && !list) return <TextInput {...input} />;
  return (
    <>
      <TextInput
        {...input}
        beside={
          <button type="button" className="button" title={input.label} onClick={() => void browse()}>
            {t('paths.browse')}
          </button>
        }
      />
      {isOpen && list && (
        <PathDialog {...wanted} list={list} onChoose={input.onChange} onClose={() => setOpen(false)} />
      )}
    </>
  );
}
