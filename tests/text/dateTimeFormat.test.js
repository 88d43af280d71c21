import { execFileSync } from 'node:child_process';

// This pins an assumption about V8: that allocating a large buffer starts a full collection.
test('formats that are no longer used do not pile up in resident memory', () => {
  const program = `
    const { dateTimeFormat } = await import('./src/text/dateTimeFormat.ts');
    const before = process.memoryUsage.rss();
    let most = before;
    for (let made = 1; made <= 20_000; made++) {
      dateTimeFormat('de', { dateStyle: 'full' }).format(0);
      if (made % 100 === 0) await new Promise(setImmediate);
      if (made % 100 === 0) most = Math.max(most, process.memoryUsage.rss());
    }
    console.log((most - before) / 2 ** 20);`;
  const growth = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program]);
  // Uncollected, they take about 280 MB.
  expect(Number.parseFloat(growth)).toBeLessThan(120);
});
