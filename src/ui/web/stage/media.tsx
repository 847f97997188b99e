import type { CSSProperties, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Picture } from '../../../model/port.ts';
import { download } from '../state/download.ts';
import type { MediaShelf, Shelved } from '../state/media-shelf.ts';
import { settings } from '../state/settings.ts';
import { useStore } from '../state/store.ts';

interface MediaProps {
  shelf: MediaShelf;
  name: string;
}

/** The named file. While it loads, the one before stays, so that pictures change without a flash. */
function useMedia({ shelf, name }: MediaProps): Shelved | undefined {
  const [loaded, setLoaded] = useState<Shelved>();
  useEffect(() => {
    let wanted = true;
    const { loading, release } = shelf.borrow(name);
    void loading.then((file) => wanted && setLoaded(file));
    return () => ((wanted = false), release());
  }, [shelf, name, shelf.edition]);
  return shelf.peek(name) ?? loaded;
}

/** A picture that is only decoration: if it cannot be shown, nothing is. */
export function MediaImage(props: MediaProps): JSX.Element | null {
  const file = useMedia(props);
  return file?.kind === 'picture' ? <img src={file.url} alt="" decoding="async" draggable={false} /> : null;
}

function Unplayable({ name, file }: { name: string; file: Shelved }): JSX.Element {
  if (file.kind === 'missing') return <span class="unplayable">{file.reason}</span>;
  return (
    <span class="unplayable">
      <span>This browser cannot show “{name}”.</span>
      <button type="button" class="button" onClick={() => download(name, file.blob)}>
        Download
      </button>
    </span>
  );
}

function Player({
  kind,
  url,
  name,
  onError,
}: {
  kind: 'audio' | 'video';
  url: string;
  name: string;
  onError: () => void;
}): JSX.Element {
  const { muted, soundVolume } = useStore(settings);
  const Tag = kind;
  const options = { muted, volume: soundVolume / 100, playsInline: true };
  return <Tag src={url} aria-label={name} controls autoPlay data-own-keys onError={onError} {...options} />;
}

interface FullMediaProps extends MediaProps {
  alt: string;
  style?: CSSProperties;
}

/** Shows or plays a file, or says that it cannot and offers it for download. */
export function Media({ alt, style, ...props }: FullMediaProps): JSX.Element | null {
  const file = useMedia(props);
  const [failed, setFailed] = useState<Shelved>();
  if (!file) return null;
  if (file.kind === 'missing' || file.kind === 'other' || file === failed)
    return <Unplayable name={props.name} file={file} />;
  const onError = (): void => setFailed(file);
  if (file.kind === 'picture') return <img src={file.url} alt={alt} style={style} decoding="async" onError={onError} />;
  return <Player kind={file.kind} url={file.url} name={props.name} onError={onError} />;
}

/** What lies over a picture's base. */
export function Layers({ shelf, picture }: { shelf: MediaShelf; picture: Picture }): JSX.Element {
  const names = picture.overlay === null ? picture.layers : [picture.overlay, ...picture.layers];
  return (
    <>
      {names.map((name) => (
        <MediaImage shelf={shelf} name={name} />
      ))}
    </>
  );
}

/** A small area's base. A video plays there in silence, since the main picture usually has the same one. */
export function Thumbnail(props: MediaProps): JSX.Element | null {
  const file = useMedia(props);
  return file?.kind === 'video' ? <video src={file.url} autoPlay muted playsInline /> : <MediaImage {...props} />;
}
