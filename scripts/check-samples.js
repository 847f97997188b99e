// Checks the SQL Server Compact reader against the values that Microsoft's engine gives for some sample files.
// The samples are not part of the project. Usage: node scripts/check-samples.js SAMPLES_DIR
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';
import { fromRoot } from './root.js';

/** Longer text is compared by its digest. */
const LONGEST_SHOWN = 200;

/** The reader is no part of the public API, so it is bundled from source. */
async function loadReader() {
  const modules = ['formats/open-game', 'formats/sqlce/open-sqlce', 'host/node/codecs', 'host/node/file-source'];
  const contents = modules.map((name) => `export * from './src/${name}.ts';`).join('\n');
  const outfile = fromRoot('.cache/check-samples.js');
  const stdin = { contents, resolveDir: fromRoot() };
  await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
  return import('../.cache/check-samples.js');
}

const sha256 = (chunks) => chunks.reduce((hash, chunk) => hash.update(chunk), createHash('sha256')).digest('hex');
const digest = (bytes) => ({ bytes: bytes.length, sha256: sha256([bytes]) });

function shown(value) {
  if (typeof value === 'string') return value.length > LONGEST_SHOWN ? digest(Buffer.from(value, 'utf16le')) : value;
  if (value === null || typeof value !== 'object') return value;
  if ('ms' in value) return new Date(value.ms).toISOString().replace('T', ' ').slice(0, -1);
  return value.kind === 'text' ? shown(value.text()) : digest(value.bytes());
}

const shownRow = (columns, row) => Object.fromEntries(columns.map((name, index) => [name, shown(row[index])]));

/** Each of these works out one key of a table's entry in the expected file. */
function tableFacts(database, { name, columns: typed }) {
  const table = database.table(name);
  const rows = [...table.rows()];
  const longDigest = ({ name: column, ordinal }) => [
    column,
    sha256(rows.flatMap((row) => row[ordinal]?.bytes() ?? [])),
  ];
  return {
    rows: () => rows.length,
    columns: () => Object.fromEntries(typed.map((column) => [column.name, column.type.name])),
    first: () => shownRow(table.columns, rows[0]),
    last: () => shownRow(table.columns, rows.at(-1)),
    all: () => rows.map((row) => shownRow(table.columns, row)),
    long: () => Object.fromEntries(typed.filter(({ type }) => /^(ntext|image)$/.test(type.name)).map(longDigest)),
  };
}

function* tableChecks(database, expected) {
  yield ['tables', database.catalog.map(({ name }) => name).sort(), Object.keys(expected.tables).sort()];
  for (const entry of database.catalog) {
    const facts = tableFacts(database, entry);
    for (const [key, value] of Object.entries(expected.tables[entry.name] ?? {})) {
      yield [`${entry.name} ${key}`, facts[key](), value];
    }
  }
  for (const { table: name, where, column, value } of expected.values ?? []) {
    const table = database.table(name);
    const matches = (row) => Object.entries(where).every(([key, cell]) => row[table.columns.indexOf(key)] === cell);
    const row = [...table.rows()].find(matches);
    yield [`${name} ${JSON.stringify(where)} ${column}`, row && shown(row[table.columns.indexOf(column)]), value];
  }
}

function countCommands({ conditions = [], pass, fail }) {
  return [...conditions, ...pass, ...fail].reduce((sum, step) => sum + (step.pass ? countCommands(step) : 1), 0);
}

function* gameChecks(game, expected) {
  const owners = [game.player, ...game.rooms, ...game.items, ...game.characters, ...game.timers];
  const actions = owners.flatMap((owner) => owner.actions());
  yield ['actions', actions.length, expected.actions];
  yield ['commands', actions.reduce((sum, action) => sum + countCommands(action.body()), 0), expected.commands];
  yield ['media', Object.fromEntries(game.media.map(({ name, read }) => [name, digest(read())])), expected.media];
}

async function checkFile({ openFileSource, openSqlCe, openGame, nodeCodecs }, path, expected) {
  const source = openFileSource(path);
  const checks = [
    ['file', digest(source.read(0, source.size)), { bytes: expected.bytes, sha256: expected.sha256 }],
    ...tableChecks(openSqlCe(source, nodeCodecs), expected),
    ...('actions' in expected ? gameChecks(await openGame(source, { codecs: nodeCodecs }), expected) : []),
  ];
  source.close();
  const failures = checks.filter(([, actual, wanted]) => !isDeepStrictEqual(actual, wanted));
  for (const [what, actual, wanted] of failures) {
    console.error(`${path}: ${what}\n  expected ${JSON.stringify(wanted)}\n  but read ${JSON.stringify(actual)}`);
    process.exitCode = 1;
  }
  console.log(`${path}: ${checks.length - failures.length} of ${checks.length} checks pass`);
}

const [folder] = process.argv.slice(2);
if (!folder || !existsSync(join(folder, 'big.expected.json'))) {
  console.error('Usage: node scripts/check-samples.js SAMPLES_DIR, a folder with big.expected.json and sqlce/.');
  process.exit(2);
}
const readJson = (...parts) => JSON.parse(readFileSync(join(folder, ...parts), 'utf8'));
const reader = await loadReader();
for (const [name, expected] of Object.entries(readJson('sqlce', 'expected.json'))) {
  await checkFile(reader, join(folder, 'sqlce', name), expected);
}
await checkFile(reader, join(folder, 'big.rag'), readJson('big.expected.json'));
