import { baseName } from '../../formats/file-names.ts';
import { FileError } from '../../model/file-error.ts';
import type { Files, Host } from '../../model/host.ts';
import type { NamedBytes } from '../../saves/play.ts';
import { browserCodecs } from './codecs.ts';
import type { PageService } from './engine/contract.ts';
import { createScriptRunner } from './script-runner.ts';
import { openSqlRunner } from './sql-runner.ts';
import type { WasmWorker } from './worker-link.ts';

/** A page has no files: the game reads the one that the player handed over, and what it writes is downloaded. */
export class HandedFiles implements Files {
  given: NamedBytes | undefined;
  readonly written: NamedBytes[] = [];

  async read(path: string): Promise<Uint8Array> {
    if (this.given?.name !== path) throw new FileError(`${path} was not chosen.`);
    return this.given.bytes;
  }

  async write(path: string, bytes: Uint8Array): Promise<void> {
    this.written.push({ name: baseName(path), bytes });
  }
}

/** The runners ask for the WebAssembly before they start their worker, so both parts are loaded then. */
function wasmWorker(page: PageService, name: string): WasmWorker {
  let url = '';
  return {
    async wasm() {
      const [code, wasm] = await Promise.all([page.loadPart(name, 'text/javascript'), page.loadPart(`${name}-wasm`)]);
      url ||= URL.createObjectURL(code);
      return new Uint8Array(await wasm.arrayBuffer());
    },
    spawn: () => new Worker(url),
  };
}

export function createBrowserHost(page: PageService, files: Files): Host {
  return {
    codecs: browserCodecs,
    files,
    scripts: createScriptRunner(wasmWorker(page, 'script')),
    openSql: (tables) => openSqlRunner(tables, wasmWorker(page, 'sql')),
    openSqlite: async ({ name }) => {
      throw new FileError(`${name} is an SQLite game, which this page cannot read: use "tatters serve" to play it.`);
    },
  };
}
