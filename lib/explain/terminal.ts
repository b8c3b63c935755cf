import { type Env, type Writer, readEnv } from '../io.js';

/** The width and colour that suit a writer. The variables mean what they mean to Node. */
export function terminalOf(out: Writer | undefined, env: Env) {
  const width = [out?.columns, Number(readEnv(env, 'COLUMNS'))].find((each) => each && each > 0);
  const forced = readEnv(env, 'FORCE_COLOR');
  const isOff =
    readEnv(env, 'NODE_DISABLE_COLORS') !== undefined ||
    readEnv(env, 'NO_COLOR') ||
    readEnv(env, 'TERM') === 'dumb';
  const color =
    forced === undefined ? Boolean(out?.isTTY) && !isOff : /^(|1|2|3|true)$/.test(forced);
  return { width: width ?? 80, color };
}
