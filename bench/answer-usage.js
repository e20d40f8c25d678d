// Loaded into the server under test, which alone can know its CPU time and resident memory.
process.on('message', () => process.send({ ...process.resourceUsage(), rss: process.memoryUsage.rss() }));
process.channel.unref();
