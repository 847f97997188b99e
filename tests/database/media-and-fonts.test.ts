import { expect, test, vi } from 'vitest';
import { parseFont } from '../../src/formats/font.ts';
import { mediaTypeOf } from '../../src/formats/media-type.ts';
import { fixtureBytes } from './helpers.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['image/png', 'picture', fixtureBytes('media/lamp.png')],
  ['image/jpeg', 'picture', fixtureBytes('media/shore.jpg')],
  ['audio/wav', 'audio', fixtureBytes('media/horn.wav')],
  ['image/gif', 'picture', latin1('GIF89a')],
  ['image/bmp', 'picture', latin1(`BM${'\n'.repeat(12)}\x28\0\0\0`)],
  ['image/tiff', 'picture', latin1('MM\0*')],
  ['image/x-icon', 'picture', latin1('\0\0\x01\0\x02\0')],
  ['audio/mpeg', 'audio', latin1('\0\0\xff\xfb\x90')],
  ['audio/midi', 'audio', latin1('MThd')],
  ['audio/ogg', 'audio', latin1('OggS....\x01vorbis')],
  ['video/mp4', 'video', latin1('\0\0\0\x18ftypmp42')],
  ['video/x-ms-wmv', 'video', latin1('\x30\x26\xb2\x75..\x40\x9e\x69\xf8\x4d\x5b..\xc0\xef\x19\xbc\x4d\x5b')],
  ['application/octet-stream', 'other', latin1('BMX bikes are not pictures')],
  ['application/octet-stream', 'other', latin1('<svg onload="x">')],
  ['application/octet-stream', 'other', latin1('')],
])('%s is told by its content, once', (mime, kind, bytes) => {
  const media = { name: 'misnamed.jpg', read: vi.fn((limit) => bytes.subarray(0, limit)) };
  expect([mediaTypeOf(media), mediaTypeOf(media).kind]).toEqual([{ kind, mime }, kind]);
  expect(media.read).toHaveBeenCalledOnce();
});

test.each([
  ['Times New Roman, 12pt', { name: 'Times New Roman', size: 12, bold: false }],
  ['Georgia, 9.75pt, style=Bold, Italic', { name: 'Georgia', size: 9.75, bold: true, italic: true, underline: false }],
  ['Arial, 8,25pt', { name: 'Arial', size: 8.25 }],
  ['Arial; 10,5pt; style=Underline, Strikeout', { name: 'Arial', size: 10.5, underline: true, strikeout: true }],
  ['Arial Bold', { name: 'Arial Bold', size: 8.25, bold: false }],
  ['', { name: 'Times New Roman', size: 12 }],
  ['x, 30pt', { name: 'Times New Roman', size: 12 }],
])('the font %j', (text, font) => {
  expect(parseFont(text)).toMatchObject(font);
});
