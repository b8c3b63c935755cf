/** Whether Node's own options hold code to run, as in `node -e`. Then argv names no script. */
export function isEval(execArgv: readonly string[]): boolean {
  return execArgv.some((option) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(option));
}
