import type { ValueType } from 'subcommands';
import { phrase } from '../../english/values.js';
import { errorOf } from '../../model/diagnosis.js';
import { nodeModule } from '../process.js';

const isIP = (text: string) => nodeModule('node:net').isIP(text) !== 0;
const isIPv4 = (text: string) => nodeModule('node:net').isIPv4(text);

/** An IPv4 or IPv6 address, as it was written. */
export const ip: ValueType<string> = {
  name: 'ip',
  parse(text) {
    if (isIP(text)) return text;
    throw errorOf(Error, phrase('notIp'));
  },
};

/** A dotted IPv4 netmask, as it was written. */
export const ipMask: ValueType<string> = {
  name: 'mask',
  parse(text) {
    const bits = (part: string) => Number(part).toString(2).padStart(8, '0');
    if (isIPv4(text) && !text.split('.').map(bits).join('').includes('01')) return text;
    throw errorOf(Error, phrase('notNetmask'));
  },
};

/** A network, in the terms of Node's `BlockList.addSubnet`. */
export interface Cidr {
  /** The address as it was written, host bits included. */
  readonly address: string;
  /** The length of the prefix in bits. */
  readonly prefix: number;
  /** The kind of address. */
  readonly family: 'ipv4' | 'ipv6';
}

/** An address and a prefix length, such as `192.0.2.0/24`. */
export const cidr: ValueType<Cidr> = {
  name: 'cidr',
  parse(text) {
    const [, address = '', length] = /^([^/%]+)\/(0|[1-9]\d*)$/.exec(text) ?? [];
    if (!isIP(address)) throw errorOf(Error, phrase('notNetwork'));
    const [family, bits] = isIPv4(address) ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
    const prefix = Number(length);
    if (prefix > bits) throw errorOf(Error, phrase('prefixTooLong', { max: bits }));
    return { address, prefix, family };
  },
  format: ({ address, prefix }) => `${address}/${prefix}`,
};
