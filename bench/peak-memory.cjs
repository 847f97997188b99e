// Preloaded into a measured process, which then reports its peak memory in kilobytes as it exits.
process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS}`));
