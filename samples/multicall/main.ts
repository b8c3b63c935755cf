#!/usr/bin/env node
import { multicall } from 'subcommands/multicall';
import { program } from './program.js';

await multicall(program, { env: 'RUN_MODE' });
