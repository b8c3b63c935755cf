#!/usr/bin/env node
import { main } from './reverse.js';

main(process.argv.slice(2));
