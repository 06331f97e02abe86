/** The chance that Student's t exceeds a value, by its finite series for whole degrees of freedom. */
export function chanceAbove(t: number, freedom: number): number {
  const angle = Math.atan(t / Math.sqrt(freedom));
  const odd = freedom % 2;
  let series = 0;
  let term = Math.cos(angle) ** odd;
  for (let power = odd; power <= freedom - 2; power += 2) {
    series += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  const within = Math.sin(angle) * series;
  return (1 - (odd ? ((angle + within) * 2) / Math.PI : within)) / 2;
}
