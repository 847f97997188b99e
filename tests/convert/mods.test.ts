import { expect, test } from 'vitest';
import { applyMods } from '../../src/formats/mods/apply-mods.ts';
import { nodeCodecs } from '../../src/host/node/codecs.ts';
import { buildGame, itemId, roomId } from '../support/build-game.ts';
import { plainGame } from '../support/plain-game.ts';
import { fixtureBytes, open, refusal, sourceOf, xmlOf, zipOf } from './support.ts';

const base = buildGame({
  rooms: { Hall: { description: 'Dim.', exits: { North: 'Yard' } }, Yard: {} },
  items: {
    Lamp: {
      in: 'room:Hall',
      weight: 2,
      properties: { oil: 1, wick: 2 },
      actions: { Rub: ['rubbed'], Light: { pass: ['lit'], fail: ['no'] } },
    },
    Rope: {},
  },
  media: { 'a.png': { group: 'Art' } },
});
const modXml = (body) => `<RAGSGAME>\n${body}</RAGSGAME>`;
const modded = (...bodies) =>
  applyMods(
    base,
    bodies.map((body) => sourceOf(modXml(body), 'folder/fix.xml')),
    nodeCodecs,
  );
const lamp = (inner, mode = 'change') => `<Objects><Object mod="${mode}"><Name>lamp</Name>${inner}</Object></Objects>`;
const hallExit = (exit) => `<Rooms><Room><Name>Hall</Name><Exits>${exit}</Exits></Room></Rooms>`;
const names = (things) => things.map(({ name }) => name);

test('a change sets only the fields given', async () => {
  const game = await modded(`<Title>Fixed</Title>${lamp('<Weight>5</Weight>')}`);
  expect(game.items).toEqual([{ ...base.items[0], weight: 5 }, base.items[1]]);
  expect(game.settings).toEqual({ ...base.settings, title: 'Fixed' });
  expect(game.source).toMatchObject({ mods: ['fix.xml'], warnings: [], unmodded: base });
});

test('a replacement keeps only the name, UUID and place', async () => {
  const { items } = await modded(lamp('<Description>New.</Description>', 'replace'));
  expect(items[0]).toMatchObject({ name: 'Lamp', id: itemId('Lamp'), description: 'New.', weight: 0, properties: [] });
  expect(items[0].actions()).toEqual([]);
});

test('a thing matched by UUID can be renamed', async () => {
  const id = `<UniqueID>${roomId('Yard').toUpperCase()}</UniqueID>`;
  expect(names((await modded(`<Rooms><Room>${id}<Name>Court</Name></Room></Rooms>`)).rooms)).toEqual(['Hall', 'Court']);
});

test('things are added and removed, and an added twin has a UUID of its own', async () => {
  const twin = '<Objects><Object mod="add"><Name>Rope</Name></Object></Objects>';
  const { items, source } = await modded(lamp('', 'remove'), twin, twin);
  expect(names(items)).toEqual(['Rope', 'Rope', 'Rope']);
  expect(new Set(items.map(({ id }) => id)).size).toBe(3);
  expect(source.unmodded).toBe(base);
});

test('one action or property changes alone', async () => {
  const { items } = await modded(
    lamp(`<Actions>
        <Action><Name>Rub</Name><Active>false</Active></Action>
        <Action><Name>light</Name><PassCommands><Command><CmdType>CT_PAUSEGAME</CmdType></Command></PassCommands></Action>
        <Action><Name>Drop</Name></Action>
      </Actions>
      <CustomProperties><CustomProperty mod="remove"><Name>oil</Name></CustomProperty></CustomProperties>`),
  );
  const [rub, light] = items[0].actions();
  expect(names(items[0].actions())).toEqual(['Rub', 'Light', 'Drop']);
  expect(rub).toEqual({ ...base.items[0].actions()[0], active: false });
  expect(light.body()).toMatchObject({ pass: [{ type: 'CT_PAUSEGAME' }], fail: [] });
  expect(names(items[0].properties)).toEqual(['wick']);
});

test('exits change by direction, and may lead to a room that the mod adds', async () => {
  const { rooms } = await modded(
    hallExit(
      '<Exit mod="remove"><Direction>north</Direction></Exit><Exit><Direction>Down</Direction><DestinationRoom>Cellar</DestinationRoom></Exit>',
    ).replace('</Rooms>', '<Room><Name>Cellar</Name></Room></Rooms>'),
  );
  expect(rooms[0].exits).toHaveLength(12);
  expect(rooms[0].exits.filter(({ active }) => active)).toMatchObject([
    { direction: 'Down', destination: rooms[2].id },
  ]);
});

test.each([
  ['<Timers><Timer mod="remove"><Name>Tide</Name></Timer></Timers>', 'there is no timer "Tide" to remove.'],
  [
    lamp('<Actions><Action mod="replace"><Name>Lite</Name></Action></Actions>'),
    'there is no action "Lite" to replace.',
  ],
  [hallExit('<Exit mod="remove"><Direction>Up</Direction></Exit>'), 'there is no exit Up to remove.'],
  [
    '<Rooms><Room><Name>Hal</Name><Actions><Action mod="remove"><Name>A</Name></Action></Actions></Room></Rooms>',
    'there is no room "Hal" to change.',
  ],
])('what matches nothing is reported, and changes nothing: %#', async (body, warning) => {
  const game = await modded(body);
  expect(game.source.warnings).toEqual([`folder/fix.xml, line 2: ${warning}`]);
  expect(plainGame(game)).toEqual(plainGame(base));
});

test('a whole game over itself changes nothing', async () => {
  expect(plainGame(await applyMods(base, [sourceOf(xmlOf(base))], nodeCodecs))).toEqual(plainGame(base));
});

test('actions that a mod does not name stay unread', async () => {
  const unread = () => expect.unreachable();
  const [item, rope] = base.items;
  const actions = item.actions().map((action) => ({ ...action, body: unread }));
  const game = {
    ...base,
    items: [
      { ...item, actions: () => actions },
      { ...rope, actions: unread },
    ],
  };
  const mod = sourceOf(modXml(lamp('<Actions><Action><Name>Rub</Name><Active>false</Active></Action></Actions>')));
  expect((await applyMods(game, [mod], nodeCodecs)).items[0].actions()[1]).toBe(actions[1]);
});

test('a zip of mods applies in name order, with its media', async () => {
  const zip = await zipOf({
    'fix/b.xml': modXml('<Title>B</Title><Images><Image><TheName>a.png</TheName></Image></Images>'),
    'fix/A.xml': modXml('<Title>A</Title>'),
    'fix/a.png': 'new',
    '__MACOSX/fix/._b.xml': 'litter',
  });
  const { settings, media, source } = await applyMods(base, [sourceOf(zip)], nodeCodecs);
  expect([settings.title, source.mods]).toEqual(['B', ['A.xml', 'b.xml']]);
  expect([media[0].group, Buffer.from(media[0].read()).toString()]).toEqual(['Art', 'new']);
});

test('a mod of the first release still applies, and the stored rows are dropped', async () => {
  const mods = [sourceOf(fixtureBytes('frozen/mod-1.xml'))];
  const { items, variables, source } = await open(fixtureBytes('lighthouse.rag'), { mods });
  expect(names(items)).toEqual(['Key', 'Door', 'Cupboard', 'Matches', 'Oil', 'Lens', 'Shell']);
  expect(items[1].actions()[1].body().pass[0]).toMatchObject({ type: 'CT_SETOPENCLOSED', part2: items[1].id });
  expect(items[3].properties).toEqual([{ name: 'left', value: '40' }]);
  expect(variables.find(({ name }) => name === 'miles')).toMatchObject({ number: 30, max: '30', enforceLimits: true });
  expect([source.tables, source.warnings]).toEqual([undefined, []]);
});

test.each([
  [modXml(lamp('', 'delete')), 'line 2: mod must be one of'],
  [modXml('<Objects><Object><Weight>1</Weight></Object></Objects>'), 'line 2: <Object> needs a <Name>.'],
  [modXml('<Player mod="remove"/>'), 'cannot remove the player'],
  [fixtureBytes('ancient.rag'), 'is not a mod'],
])('a faulty mod is refused: %#', async (content, expected) => {
  expect(await refusal(applyMods(base, [sourceOf(content)], nodeCodecs))).toContain(expected);
});
