/** By their `challenge` in the address. */
export const CHALLENGE_TITLES: Record<string, string> = {
  hand: 'Beat the algorithm by hand',
  worst: 'Find the worst shifts',
  gap: 'Draw a wider gap than 5/4',
};
