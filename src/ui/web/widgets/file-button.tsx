import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface FileButtonProps {
  onFiles: (files: File[]) => void;
  class?: string;
  multiple?: boolean;
  folder?: boolean;
  children: ComponentChildren;
}

/** A button that opens the file chooser. It accepts any name, since files are told apart by their content. */
export function FileButton({
  onFiles,
  class: style = 'button',
  multiple,
  folder,
  children,
}: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const chosen = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...(currentTarget.files ?? [])];
    currentTarget.value = '';
    if (files.length) onFiles(files);
  };
  return (
    <>
      <button type="button" class={style} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input ref={input} type="file" hidden multiple={multiple} {...{ webkitdirectory: folder }} onChange={chosen} />
    </>
  );
}
