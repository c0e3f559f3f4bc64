import { useRef, type ReactElement, type ReactNode } from 'react';

interface Props {
  id?: string;
  className: string;
  onFile: (file: File) => void;
  children: ReactNode;
}

/** Offers every file, since files are known by their content and not their extension. */
export function FileButton({ onFile, ...button }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Otherwise choosing the same file again would go unnoticed.
          target.value = '';
          if (file) onFile(file);
        }}
      />
    </>
  );
}
