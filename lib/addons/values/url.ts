import type { ValueType } from 'subcommands';

/** An absolute URL. */
export const url: ValueType<URL> = {
  name: 'url',
  parse(text) {
    // URL would drop these without a word.
    if (/^ | $|[\0-\x1f]/.test(text)) throw new Error('a URL cannot have stray white space');
    // URL would read the host of "localhost:8080" as a scheme.
    const isHostAndPort = /^(?!tel:|sms:)[\w.-]+:\d{1,5}(\/|$)/i.test(text);
    if (isHostAndPort || !URL.canParse(text)) {
      throw new Error('expected a URL with a scheme, such as https://example.com');
    }
    return new URL(text);
  },
};
