import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Recorder } from '../../src/tools/playthrough/recorder.ts';
import { updateScript } from '../../src/tools/playthrough/update-script.ts';
import { memoryHost, NOW, play } from '../support/play.ts';
import { failuresOf, HEAD, runsOf } from './support.ts';

const TEST = '> player: Test\n';
const says = (...lines) => ({ do: lines });
const faulty = { do: [['CT_MOVECHAR', 'Nobody', 'Hall']] };
const linesFailing = async (body, spec) => (await failuresOf(body, spec)).map(({ line }) => line);

describe('judging', () => {
  test.each([
    ['', []],
    ['| Player - Test\n| one\n| two  \n', []],
    ['| Player - Test\n| two\n| one\n', [3]],
    ['| one\n| two\n', [3]],
    ['...\n| one\n...\n', []],
    ['...\n| one\n', [3]],
    ['no text\n', [3]],
    ['has: one two\nlacks: three\n', []],
    ['has: three\nlacks: two\n', [4, 5]],
    ['room: Hall\npicture:\nprompt: turn\n(player).name = Pat\n', []],
    ['room: Attic\npicture: a.png\nprompt: ended\n(player).name = Lee\n(item)None.name = x\n', [4, 5, 6, 7, 8]],
    ['sound: horn.wav\n', [3]],
    ['error\n', [4]],
    ['refused\n', [4]],
  ])('%j fails at %j', async (body, lines) => {
    expect(await linesFailing(TEST + body, says('one', 'two'))).toEqual(lines);
  });

  test('a diff has the lines of the script', async () => {
    const [{ diff }] = await failuresOf(`${TEST}| Player - Test\n# A remark.\n| old\n`, says('new'));
    expect(diff).toEqual([
      { sign: ' ', line: 4, text: '| Player - Test' },
      { sign: '-', line: 6, text: '| old' },
      { sign: '+', line: 6, text: '| new' },
    ]);
  });

  test('an error fails unless it is written down', async () => {
    expect(await linesFailing(TEST, faulty)).toEqual([3]);
    expect(await linesFailing(`${TEST}error: Somebody`, faulty)).toEqual([3]);
    expect(await linesFailing(`${TEST}error: no character "Nobody"`, faulty)).toEqual([]);
  });

  test('a refused input ends the script, and says what there is', async () => {
    const failures = await failuresOf('> player: Tset\n> go North\n', says('one'));
    expect(failures.map(({ message }) => message)).toEqual([expect.stringContaining('"Tset" here, only Test.')]);
    expect(await linesFailing('> go North\nrefused: no exit\n', {})).toEqual([]);
  });

  test('saves and exports go to no file', async () => {
    const host = memoryHost(new Map([['mine', new Uint8Array([1])]]));
    const spec = {
      variables: { n: 0 },
      do: [
        ['CT_SETVARIABLE', 'n', 'Add', '1'],
        ['CT_EXPORTVARIABLE', 'n'],
      ],
    };
    const body = `> save mine\n${TEST}> answer n.rxp\n(variable)n = 1\n> load mine\n(variable)n = 0\n`;
    expect(await failuresOf(body, spec, host)).toEqual([]);
    expect([...host.stored]).toEqual([['mine', new Uint8Array([1])]]);
  });
});

describe('recording', () => {
  async function record(spec, inputs) {
    const { port } = await play(spec, { seed: 5 });
    const recorder = new Recorder({ game: 'game.xml', mods: [], seed: 5, now: NOW }, port.update);
    for (const each of inputs) {
      const input = typeof each === 'function' ? each(port.update.view) : each;
      recorder.record(input, await port.send(input));
    }
    return recorder.text();
  }

  test('twins, odd names, chance, the clock and undo all replay', async () => {
    const coin = (text) => ({ name: 'go: "on"', in: 'room:Hall', actions: { 'Toss #1': [text] } });
    const spec = {
      items: { a: coin('first'), b: coin('second \x1b[2J\0\ud800 \r\n\r\n  | ...') },
      variables: { n: 0 },
      do: {
        inputType: 'Custom',
        choices: ['Same', 'Same'],
        pass: ['Chosen.'],
      },
      player: {
        actions: {
          Roll: [['CT_VARIABLE_SET_JAVASCRIPT', 'n', 'Equals', 'Math.random() + new Date().getDate()'], '[v:n]'],
        },
      },
    };
    const text = await record(spec, [
      ({ objects }) => ({ type: 'act', on: 'item', id: objects[1].id, action: 'Toss #1' }),
      { type: 'go', direction: 'Up' },
      { type: 'act', on: 'player', action: 'Roll' },
      { type: 'act', on: 'player', action: 'Test' },
      { type: 'answer', text: 'Same', id: 1 },
      { type: 'undo' },
    ]);
    expect(text).toContain('> "go: \\"on\\"" #2: "Toss #1"\n');
    expect(text).toContain('> answer Same #2\n');
    expect(text).not.toMatch(/go Up|\p{Cc}(?<!\n)/u);
    expect((await runsOf(text, spec))[0].failures).toEqual([]);
    expect((await runsOf(text.replace('seed: 5', 'seed: 6'), spec))[0].failures).not.toEqual([]);
  });

  test('quiet ticks are joined', async () => {
    const spec = { timers: { Drip: { live: true, seconds: 2, actions: { '<<On Each Turn>>': ['Drip.'] } } } };
    const text = await record(spec, Array(5).fill({ type: 'tick', seconds: 0.5 }));
    expect(text).toContain('> wait 1.5\nno text\n\n> wait 0.5\n| Drip.\n\n> wait 0.5\nno text\n');
    expect((await runsOf(text, spec))[0].failures).toEqual([]);
  });
});

describe('updating', () => {
  const updated = async (text, spec) => updateScript(text, await runsOf(text, spec)).text;

  test('only what differs changes', async () => {
    const script = (said, name) =>
      `${HEAD}\n${TEST}  ...\n  # Why.\n  | one  \n  | ${said}\nhas: missing\n(player).name = ${name}`.replaceAll(
        '\n',
        '\r\n',
      );
    expect(await updated(script('old', 'Lee'), says('one', 'new'))).toBe(script('new', 'Pat'));
  });

  test('errors come and go', async () => {
    const text = await updated(HEAD + TEST, faulty);
    expect(text).toMatch(/Test\nerror: .*"Nobody"/);
    expect(await updated(text, says('one'))).toBe(HEAD + TEST);
  });

  const asking = (...pass) => ({ do: { inputType: 'Text', pass } });
  const varied = `${HEAD}vary name: Pat, Lee\n${TEST}> answer {name}\n`;

  test('parameters are put back, and only where they belong', async () => {
    const text = await updated(`${varied}| old\n`, asking('Hello, [inputdata].', 'Pat is here, {name}.'));
    expect(text).toBe(`${varied}| {name}\n| Hello, {name}.\n| Pat is here, {{name}}.\n`);
  });

  test('what the variations disagree on is left', async () => {
    const spec = asking({ if: ['CT_AdditionalDataCheck', '', '', 'Pat'], then: ['Yes.'], else: ['No.'] });
    expect(await updated(`${varied}| old\n`, spec)).toBe(`${varied}| old\n`);
  });

  test('any lines pass once updated', async () => {
    const expected = fc.array(fc.constantFrom('| a', '| b', '|', '...', '# c', 'no text', 'sound: s', 'room: x'));
    const said = fc.array(fc.constantFrom('a', 'b', 'c', ''), { maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(expected, said, fc.constantFrom(TEST, '> wait 1\n'), async (lines, output, input) => {
        const text = await updated(HEAD + input + lines.join('\n'), says(...output));
        expect((await runsOf(text, says(...output)))[0].failures).toEqual([]);
      }),
      { numRuns: 400 },
    );
  });
});
