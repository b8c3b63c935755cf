import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PICTURE, draw } from './draw.js';

test("the README's picture is current; to draw it again, run node test/picture/draw.js", () => {
  const picture = draw();
  expect(picture).toMatch(/to mean "init".*goes after it/s);
  expect(readFileSync(PICTURE, 'utf8')).toBe(picture);
});
