import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** Where this platform keeps a program's data. XDG_DATA_HOME wins wherever it is set. */
export function dataFolder(env = process.env, platform = process.platform): string {
  if (env.XDG_DATA_HOME && isAbsolute(env.XDG_DATA_HOME)) return join(env.XDG_DATA_HOME, 'tatters');
  if (platform === 'win32') return join(env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'tatters');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'tatters');
  return join(homedir(), '.local', 'share', 'tatters');
}
