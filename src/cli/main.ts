#!/usr/bin/env node
// The package's `bin`.
import { GraphViewerError, messageOf } from '../support/errors.js';
import { help, readCommand } from './command.js';
import { convert } from './convert.js';
import { findInputs } from './inputs.js';
import { serve } from './serve.js';
import { say } from './terminal.js';

async function main(): Promise<void> {
  const command = readCommand(process.argv.slice(2));
  if (command.help) return void process.stdout.write(help());
  const inputs = await findInputs(command.files);
  if (command.out !== undefined) return convert(inputs, command.out, command);
  // A launcher may give an empty standard input, which is no file.
  return serve(
    inputs.filter((input) => command.files.length > 0 || !('bytes' in input) || input.bytes.length > 0),
    command,
  );
}

main().catch((error: unknown) => {
  say(`graph-viewer: ${messageOf(error)}`);
  process.exitCode = error instanceof GraphViewerError && error.code === 'invalid-arguments' ? 2 : 1;
});
