// Preloaded into a measured process, which then reports its peak memory in kilobytes as it exits.
function peak() {
  // On Linux `maxRSS` starts at the size of the parent, and only this figure is the process's own.
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return /VmHWM:\s*(\d+)/.exec(process.getBuiltinModule('node:fs').readFileSync('/proc/self/status', 'utf8'))[1];
}

process.on('exit', () => console.error(`peak ${peak()}`));
