import { flag } from 'subcommands';
import { throwingWriter } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, toolOf } from '../helpers.js';

test('peek gives the values so far, leaves out the bad ones and says nothing', async () => {
  const flags = {
    bad: flag.int({ default: 1 }),
    worse: flag.int({ env: 'WORSE' }),
    size: flag.int({ env: 'SIZE' }),
    zone: flag.string({ required: true }),
    all: flag.boolean(),
  };
  const sources = [
    () => Promise.reject(new Error('no disk')),
    async ({ steps, warn }) => {
      await warn('odd');
      return [{ flag: steps[1].byKey.get('zone'), texts: ['eu'], origin: 'here' }];
    },
  ];
  const tool = toolOf(echo('go', { flags }), { flags: { v: flag.count() }, sources });
  const options = { env: { SIZE: '3', WORSE: 'x' }, stderr: throwingWriter };
  expect(await tool.peek(['-vv', 'go', '--bad=x', '--nope'], options)).toStrictEqual({
    v: 2,
    size: 3,
    zone: 'eu',
    all: false,
  });
});
