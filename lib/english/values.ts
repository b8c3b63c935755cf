// Why a type of `subcommands/values` refuses a text.
import { type PhraseMaker, phraseOf } from './phrase.js';

const ISO_DATE = 'an ISO 8601 date, such as 2026-03-04 or 2026-03-04T09:30Z';

export const valueEntries = {
  notDate: `expected ${ISO_DATE}, or a day such as 4 March 2026`,
  shortYear: `a year of two digits is ambiguous: write ${ISO_DATE}`,
  dayOrMonth: `the order of day and month is ambiguous: write ${ISO_DATE}`,
  notMonth: `expected an English month's name, or ${ISO_DATE}`,
  noSuchDate: 'no such date or time',
  noOffset: 'the time is ambiguous: add Z or an offset such as +01:00',
  noSuchOffset: 'no such offset',
  notTimeZone: 'expected a time zone, such as UTC or Europe/Paris',
  zoneAbbreviation:
    'expected a time zone, such as UTC or Europe/Paris; an abbreviation is ambiguous',

  notJsonObject: 'expected JSON, such as {"name":"value"}',
  notKeyValue: 'expected key=value',
  emptyKey: 'the key before "=" is empty',

  notIp: 'expected an IP address, such as 192.0.2.1 or 2001:db8::1',
  notNetmask: 'expected a netmask of ones and then zeros, such as 255.255.255.0',
  notNetwork: 'expected a network, such as 192.0.2.0/24',
  prefixTooLong: ({ max }: { max: number }) => `the prefix length must be at most ${max}`,

  emptyPath: 'the path is empty',
  lineBreakInPath: 'the path ends in a line break',
  quoteInPath:
    'a path cannot hold a quote; a backslash before the closing quote escapes it, so leave the last backslash out',
  noSuchFile: 'no such file',
  noSuchDirectory: 'no such directory',
  noSuchPath: 'no such file or directory',
  notFile: 'it is a directory, not a file',
  notDirectory: 'it is not a directory',

  notUrl: 'expected a URL with a scheme, such as https://example.com',
  spaceInUrl: 'a URL cannot have stray white space',
  driveAsUrl: 'expected a URL; for a path, write file:///C:/folder',
  badUrlPassword: 'in a password, write / as %2F, ? as %3F and # as %23',
  badUrlBrackets: 'an IPv6 host needs both brackets, as in https://[::1]',
  noUrlHost: 'the URL has no host',
  badUrlPort: 'the port must be a number up to 65535',
  badFileUrl: 'a file URL cannot have a user or a port',
  badUrlHost: 'the host is not a valid name or IP address',
};

export const phrase: PhraseMaker<typeof valueEntries> = (key, ...values) =>
  phraseOf(valueEntries, key, values);
