import { expect, test, vi } from 'vitest';
// The source, since the built package has mri inlined. Only among the built tests does a mock stay in its file.
import { Commander, flag } from '../../lib/index.js';

vi.mock('mri', () => ({ default: () => ({ _: [] }) }));

test('without mri, only plain declared names are read', async () => {
  const flags = { all: flag.boolean({ alias: 'a' }), long: flag.boolean({ alias: 'l' }) };
  const tool = new Commander({ flags, run() {} });
  expect((await tool.parse(['-a', '--long'])).flags).toEqual({ all: true, long: true });
  for (const word of ['-al', '--no-all']) {
    await expect(tool.parse([word])).rejects.toThrow('unknown flag');
  }
});
