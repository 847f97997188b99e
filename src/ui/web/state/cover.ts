import { setCover } from '../../../host/browser/storage/recent.ts';
import type { Session } from './session.ts';

const COVER_WIDTH = 360;

async function storeCover({ shelf, info }: Session, name: string): Promise<void> {
  const { loading, release } = shelf.borrow(name);
  const file = await loading.finally(release);
  if (file.kind !== 'picture') return;
  const bitmap = await createImageBitmap(file.blob, { resizeWidth: COVER_WIDTH, resizeQuality: 'high' });
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
  await setCover(info.key, await canvas.convertToBlob({ type: 'image/webp' }));
}

/** Makes the first picture that the game shows its cover among the recent games. It can do without one. */
export function keepCover(session: Session): void {
  const look = (): void => {
    const { main, room } = session.outcome.value.update.view.pictures;
    const name = main.base ?? room.base;
    if (name === null) return;
    stopLooking();
    storeCover(session, name).catch(() => undefined);
  };
  const stopLooking = session.outcome.listen(look);
  look();
}
