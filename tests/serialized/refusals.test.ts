import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isSerializedFile } from '../../src/formats/serialized/envelope.ts';
import { ragsSaveKind, readRagsSave } from '../../src/formats/serialized/rags-save.ts';
import { readSerializedGame } from '../../src/formats/serialized/serialized-game.ts';
import { readVariableFile } from '../../src/formats/serialized/variable-file.ts';
import { FileError } from '../../src/model/file-error.ts';
import { plainGame } from '../support/plain-game.ts';
import * as streams from './streams.ts';

const { actionOf, codecs, command, condition, decrypted, encrypted, fixture, gameOf, hex, open, streamOf } = streams;

const RAGS3 = hex('01 03 01 04 526F6F74 01 07 7661726E616D65 01 08 644E756D54797065');
const FILES = {
  game: fixture('ancient.rag'),
  save: fixture('lighthouse.rsv'),
  variable: fixture('lighthouse.rxp'),
  save3: encrypted(RAGS3),
  variable3: RAGS3,
  library: streamOf({ $: 'System.Collections.ArrayList' }),
  text: Buffer.from('Nothing but some ordinary text.'),
  empty: Buffer.alloc(0),
};
const READERS = {
  game: (bytes) => plainGame(open(bytes, 'it')),
  save: (bytes) => readRagsSave('it', bytes, codecs),
  variable: (bytes) => readVariableFile('it', bytes),
};

describe('the wrong file', () => {
  it.each([
    ['save', 'game', 'it is a RAGS save, not a game; open the game it belongs to, then load it there.'],
    ['variable', 'game', 'it is a variable exported from a RAGS game, not a game; choose it when a game asks'],
    ['save3', 'game', 'it is a RAGS 3.0 save, not a game; choose a .rag file.'],
    ['variable3', 'game', 'it is a variable exported by RAGS 3.0, not a game'],
    ['library', 'game', 'it is some other data saved by a .NET program, not a game'],
    ['game', 'save', 'it is a RAGS game, not a save; open it as a game instead.'],
    ['save3', 'save', 'it is a RAGS 3.0 save, which is not supported; start the game afresh'],
    ['variable', 'save', 'it is a variable exported from a RAGS game, not a save'],
    ['empty', 'save', 'it is not a RAGS save; choose a .rsv file.'],
    ['save', 'variable', 'it is a RAGS game or save, not an exported variable; choose a .rxp file.'],
    ['variable3', 'variable', 'it is a variable exported by RAGS 3.0, which is not supported'],
    ['text', 'variable', 'it is not a variable exported from a RAGS game; choose a .rxp file.'],
  ])('says what %s is when read as a %s', (file, reader, message) => {
    expect(() => READERS[reader](FILES[file])).toThrow(FileError);
    expect(() => READERS[reader](FILES[file])).toThrow(message);
  });

  it('is recognised by its first block', () => {
    const others = Object.keys(FILES).filter((file) => !isSerializedFile(FILES[file].subarray(0, 16), codecs));
    expect(others).toEqual(['text', 'empty']);
    const kinds = ['save', 'save3', 'text', 'empty'].map((file) => ragsSaveKind(FILES[file], codecs));
    expect(kinds).toEqual(['rags2', 'rags3', undefined, undefined]);
  });

  it.each([
    { PassCommands: [command({ cmdtype: 19 })] },
    { PassCommands: [command({ cmdtype: { value__: 19 } })] },
    { Conditions: [condition({ CondType: { value__: 2 } })] },
  ])('is too old if it numbers its commands or checks', (action) => {
    expect(() => actionOf(action)).toThrow(/^old\.rag is too old to be played reliably.*later edition/);
  });
});

describe('limits', () => {
  const nest = (depth, around) => {
    let step = command();
    for (let level = 0; level < depth; level++) step = condition(around(step));
    return { PassCommands: [step] };
  };

  it('allows conditions 1,000 deep and no deeper', () => {
    const chain = (step) => ({ FailCommands: [step] });
    expect(actionOf(nest(1000, chain)).body().pass[0].kind).toBe('condition');
    expect(() => actionOf(nest(1001, chain))).toThrow(/more than 1,000 levels of conditions/);
  });

  it('refuses a condition that contains itself', () => {
    const loop = condition();
    loop.PassCommands = [condition({ FailCommands: [loop] })];
    expect(() => actionOf({ Conditions: [loop] })).toThrow('old.rag is damaged (a condition contains itself)');
  });

  it('refuses shared conditions that unfold without bound', { timeout: 30_000 }, () => {
    const doubling = nest(60, (step) => ({ PassCommands: [step, step] }));
    expect(() => actionOf(doubling)).toThrow(/more than 1,000,000 list entries/);
  });

  it('counts a shared text or picture at every mention', () => {
    expect(() => gameOf({ RoomGroups: Array(300).fill('x'.repeat(1e6)) })).toThrow(/characters of text/);
    const PictureList = Array(2001).fill({ ImageData: new Uint8Array(1e6) });
    expect(() => gameOf({ PictureList })).toThrow(/bytes of media/);
  });

  it('refuses too many things of one kind', () => {
    expect(() => gameOf({ RoomList: Array(100_001).fill({}) })).toThrow(/100,000 things of one kind/);
  });

  it('refuses an enormous file from its first bytes', () => {
    const source = { name: 'huge.rag', size: 3e9, read: (_, length) => FILES.game.subarray(0, length) };
    expect(() => readSerializedGame(source, codecs)).toThrow(/^huge\.rag has more than 1,000,000,000 bytes/);
  });
});

describe('damage', () => {
  it.each([
    [{ ThePlayer: null }, 'it has no player'],
    [{ Title: {} }, 'Title holds the wrong kind of value'],
    [{ RoomList: { _items: [], _size: 2 } }, 'RoomList has an impossible length'],
    [{ ThePlayer: { Actions: [{ PassCommands: [{}] }] } }, 'no command or condition'],
  ])('is named: %j', (members, cause) => {
    expect(() => gameOf(members)).toThrow(cause);
  });

  it('is found in a download that stopped early', () => {
    expect(() => open(FILES.game.subarray(0, 5000))).toThrow(
      'old.rag is cut short or damaged; try another copy of it.',
    );
  });

  const edit = fc.record({
    at: fc.noBias(fc.nat()),
    removed: fc.constantFrom(undefined, undefined, undefined, 0, 7, 1e6),
    bytes: fc.array(fc.oneof(fc.nat(17), fc.nat(255), fc.constantFrom(0x7f, 0xff)), { minLength: 1, maxLength: 4 }),
  });
  const mutate = (stream, { at, bytes, removed = bytes.length }) => {
    const start = at % stream.length;
    return Buffer.concat([stream.subarray(0, start), Buffer.from(bytes), stream.subarray(start + removed)]);
  };

  it.each([
    ['ancient.rag', 'game', 1000],
    ['lighthouse-legacy.rag', 'game', 300],
    ['lighthouse.rsv', 'save', 300],
    ['lighthouse.rxp', 'variable', 1000],
  ])('to %s gives a result or a FileError', { timeout: 60_000 }, (file, reader, numRuns) => {
    const [unwrap, wrap] = reader === 'variable' ? [Buffer.from, Buffer.from] : [decrypted, encrypted];
    const stream = unwrap(fixture(file));
    const outcomes = new Set();
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      try {
        READERS[reader](wrap(edits.reduce(mutate, stream)));
        outcomes.add('read');
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        outcomes.add('refused');
      }
    });
    fc.assert(property, { numRuns });
    expect(outcomes).toEqual(new Set(['read', 'refused']));
  });
});
