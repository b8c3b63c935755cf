import type { NamedFlag } from '../contracts/flag.js';
import type { Thrown } from '../model/mistake.js';
import type { Setting } from '../model/settings.js';

/** An error in reading a flag, with the place of its text. Without a flag, a whole source has failed. */
interface Fault extends Thrown, Partial<Pick<Setting, 'source' | 'from'>> {
  readonly flag?: NamedFlag;
}

/** What went wrong while a run's flags were read, in order. */
export class Faults {
  readonly list: Fault[] = [];
  /** Whether reading goes on past a fault, for the sake of the other flags. */
  readsOn = false;

  add(fault: Fault): undefined {
    this.list.push(fault);
  }

  /** Whether nothing more is to be read. */
  get areFinal(): boolean {
    return this.list.length > 0 && !this.readsOn;
  }

  of(flag: NamedFlag): Fault | undefined {
    return this.list.find((fault) => fault.flag === flag);
  }

  ofSource(): Fault | undefined {
    return this.list.find((fault) => !fault.flag);
  }
}
