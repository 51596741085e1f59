#!/usr/bin/env node
// The build bundles the program: loading its 200 modules one by one takes a third of a track's time.
import { runProgram } from './program.js';

// A failed write is handled where it is made. Without a listener, Node would also crash on it.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

process.exitCode = await runProgram(process.argv.slice(2));
