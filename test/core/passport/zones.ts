/** Written apart from the product's, and held to ICAO's specimens by the tests. */
function checked(text: string) {
  const value = (character: string) => Math.max(0, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ'.indexOf(character));
  return text + (text.split('').reduce((sum, each, at) => sum + value(each) * [7, 3, 1][at % 3]!, 0) % 10);
}

/** An invented person's passport. */
export function passport({
  state = 'PHL',
  name = 'EXEMPLE<<ZOE',
  birth = '900412',
  sex = 'F',
  expiry = '600101',
} = {}) {
  const [number, born, expires, personal] = ['AB123456<', birth, expiry, '<'.repeat(14)].map(checked);
  const composite = checked(`${number}${born}${expires}${personal}`).at(-1);
  return `P<${state}${name.padEnd(39, '<')}\n${number}${state}${born}${sex}${expires}${personal}${composite}`;
}
