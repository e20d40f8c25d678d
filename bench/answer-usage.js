// Loaded into the server under test, which alone can know its CPU time and peak resident memory.
process.on('message', () => process.send(process.resourceUsage()));
process.channel.unref();
