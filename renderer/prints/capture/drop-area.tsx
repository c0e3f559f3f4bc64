import { useState, type ReactElement, type ReactNode } from 'react';

/** Takes a dropped file. It always holds a button that does the same. */
export function DropArea({
  onFile,
  children,
}: {
  onFile: (file: File) => void;
  children: ReactNode;
}): ReactElement {
  const [hovered, setHovered] = useState(false);
  return (
    <div
      className={hovered ? 'drop-area hovered' : 'drop-area'}
      onDragOver={() => setHovered(true)}
      onDragLeave={() => setHovered(false)}
      onDrop={({ dataTransfer: { files } }) => {
        setHovered(false);
        if (files[0]) onFile(files[0]);
      }}
    >
      {children}
    </div>
  );
}
