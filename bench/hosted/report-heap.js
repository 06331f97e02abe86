// Loaded into an instance before the product, to tell what its heap really holds.
process.on('SIGUSR2', () => {
  globalThis.gc();
  globalThis.gc();
  console.log(`heap ${process.memoryUsage().heapUsed}`);
});
