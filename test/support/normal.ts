// The standard normal distribution, sharing no code with src/.

/** The chance of a value below z, by its Taylor series. */
export function normalBelow(z) {
  let sum = 0;
  for (let term = z, odd = 1; Math.abs(term) > 1e-17; term *= (z * z) / odd) {
    sum += term;
    odd += 2;
  }
  return 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

/** Seeded draws, by Box and Muller's method over Lehmer's generator. */
export function normals() {
  let state = 1846;
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}
