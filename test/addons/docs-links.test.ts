import { spawnSync } from 'node:child_process';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { flag } from 'subcommands';
import { describe, toManPages, toMarkdown } from 'subcommands/docs';
import { expect, test } from 'vitest';
import { lacks, toolOf } from '../helpers.js';

const describing = (text) =>
  describe(
    toolOf([], {
      description: `${text}\nnext`,
      seeAlso: text,
      flags: { x: flag.string({ description: text }) },
    }),
  );
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };
const decode = (html) => html.replace(/&\w+;/g, (entity) => ENTITIES[entity]);

test.each([
  ['https://example.com/my_tool#usage', 'https://example.com/my_tool#usage'],
  ['See https://example.com/~a/*b*?c=$d&e=_f.', 'https://example.com/~a/*b*?c=$d&e=_f'],
  ['(https://example.com/a_(b))', 'https://example.com/a_(b)'],
  ['*https://example.com/a_b* <b>', 'https://example.com/a_b'],
  ['`https://example.com/a_b`', 'https://example.com/a_b'],
  ['<https://example.com/a_b>', 'https://example.com/a_b'],
  ['https://example.com/<b>a_b</b>', 'https://example.com/'],
  ['![a](https://example.com/a_b)', 'https://example.com/a_b'],
  ['https://example.com/a|b', 'https://example.com/a%7Cb'],
  ['https://example.com/?a&copy;b', 'https://example.com/?a&copy;b'],
  ['https://example.com/a\\_b', 'https://example.com/a'],
  ['Go!www.example.com/a_b_, now', 'http://www.example.com/a_b'],
  ['first_last@example.com.', 'mailto:first_last@example.com'],
  ['ssh://example.com/a_b and https://<host>/a_b'],
])('under GFM, %s stays text and links to its address', async (text, ...targets) => {
  const html = micromark(toMarkdown(await describing(text)), {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  const links = Array.from(html.matchAll(/<a href="(.*?)">/g), ([, href]) => decode(href));
  expect(links).toEqual([...targets, ...targets, ...targets]);
  const shown = Array.from(
    html.replace(/<a .*?>|<\/a>/g, '').matchAll(/<(?:p|td|li)>([^<]*)<(?:br|\/)/g),
    ([, inner]) => decode(inner),
  );
  expect(shown.filter((each) => each === text)).toHaveLength(3);
});

test
  .skipIf(lacks('groff', 'mandoc'))
  .each([
    'https://example.com/documentation/configuration-reference',
    '(https://example.com/~administrator/internationalization).',
    'documentation.international.example',
    'administrator@international.example',
    '/usr/share/documentation/configuration',
  ])('groff never breaks %s', async (address) => {
  const lines = Array.from({ length: 30 }, (_, at) => `${'so '.repeat(at)}${address} ends`);
  const input = toManPages(await describing(lines.join('\n')))['tool.1'];
  const { stdout } = spawnSync('groff', ['-man', '-Tascii', '-P-cbou'], {
    input,
    encoding: 'utf8',
  });
  expect(stdout.split(address).length - 1).toBe(3 * lines.length);
  expect(spawnSync('mandoc', ['-Tlint'], { input, encoding: 'utf8' }).stdout).toBe('');
});
