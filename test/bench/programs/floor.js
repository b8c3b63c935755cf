// What any library costs: importing a package with nothing in it.
export default async function (names, argv, done) {
  await import('empty');
  done(argv[0], { prefix: 'today', output: 'out', count: 3, force: true }, argv[1]);
}
