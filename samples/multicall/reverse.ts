// An existing program that knows nothing of subcommands. Its one change is to export `main`.
export function main(argv: readonly string[]): void {
  if (argv.length) console.log(argv.toReversed().join(' '));
  else {
    console.error('usage: reverse <word>...');
    process.exitCode = 64;
  }
}
