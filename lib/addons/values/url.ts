import type { ValueType } from 'subcommands';
import { phrase } from '../../english/values.js';
import { errorOf } from '../../model/diagnosis.js';

// URL takes whatever stands before a colon for a scheme: a host, a user's name or a drive.
const HOST_AND_PORT =
  /^(?:localhost:(?!\/\/)|(?!(?:tel|sms|fax|callto):)[\w.-]+:\d{1,5}(?:[/\\?#]|$))/i;
const USER_AND_PASSWORD = /^[^:]*:(?!\/)(?![^@]*(?::\/\/|\?\w+=))[^@]*@/;
const DRIVE = /^[a-z]:(?:\\|\/(?!\/))/i;
// These have no // and may hold an @, so that only their names tell them from a user's.
const BARE_SCHEME =
  /^(?:mailto|sips?|xmpp|im|pres|acct|callto|h323|tel|sms|news|[cm]id|urn|tag|data|blob|file|jdbc|npm|jsr|pkg|view-source):/i;
const SCHEME = /^[a-z][a-z\d+.-]*:\/\/|^(?:https?|wss?|ftp):/i;

/** An absolute URL. Errors and help show `***` in place of its password. */
export const url: ValueType<URL> = {
  name: 'url',
  parse(text) {
    // URL would drop these without a word.
    if (/^ | $|[\0-\x1f]/.test(text)) throw errorOf(Error, phrase('spaceInUrl'));
    if (DRIVE.test(text)) throw errorOf(Error, phrase('driveAsUrl'));
    const hasScheme = SCHEME.test(text) || BARE_SCHEME.test(text);
    const isMisread = HOST_AND_PORT.test(text) || (!hasScheme && USER_AND_PASSWORD.test(text));
    if (isMisread || (!hasScheme && !URL.canParse(text))) {
      throw errorOf(Error, phrase('notUrl'));
    }
    // URL's own error would carry the whole text, password and all.
    if (!URL.canParse(text)) throw errorOf(Error, phrase(faultAfterScheme(text)));
    return new URL(text);
  },
  redact: (text) =>
    maskUserPassword(text).replace(/([?&;](?:password|passwd|pwd)=)[^&]+/gi, '$1***'),
};

function faultAfterScheme(text: string) {
  const rest = text.replace(/^[^:]*:\/{0,2}/, '');
  const authority = rest.split(/[/?#]/, 1)[0]!;
  const endsInPassword = /^[^[]*:/.test(authority) && /[^/]@/.test(rest.slice(authority.length));
  if (endsInPassword) return 'badUrlPassword';
  const hostAndPort = authority.slice(authority.lastIndexOf('@') + 1);
  const [, host, port = ''] = /^(\[.*\]|[^:]*)(?::(.*))?/.exec(hostAndPort)!;
  if (/^\[[^\]]*$/.test(hostAndPort) || /^[\da-f]*:[\da-f]*:[\da-f:]*$/i.test(hostAndPort)) {
    return 'badUrlBrackets';
  }
  if (!host) return 'noUrlHost';
  if (!/^\d*$/.test(port) || Number(port) > 65535) return 'badUrlPort';
  if (/^file:/i.test(text) && host !== authority) return 'badFileUrl';
  return 'badUrlHost';
}

/** A password may hold any character, so it is taken to run from the user's colon to the last @. */
function maskUserPassword(text: string): string {
  const end = text.lastIndexOf('@');
  const start = passwordStart(text.slice(0, Math.max(end, 0)));
  return start === undefined ? text : `${text.slice(0, start)}***${text.slice(end)}`;
}

function passwordStart(text: string): number | undefined {
  const isBare = BARE_SCHEME.test(text);
  if (!isBare && !/^[^:]*:\/\//.test(text)) return /^[^:]*:/.exec(text)?.[0].length;
  // In https://example.com:4873/@scope, the colon is a port's.
  const user =
    /:\/\/(?!(?:localhost|[\w-]+(?:\.[\w-]+)+):\d{1,5}\/|\[)[^:/]*:/.exec(text) ??
    (isBare ? /^[^:]*:[^:@/?]*:(?!\/\/)/.exec(text) : null);
  return user ? user.index + user[0].length : undefined;
}
