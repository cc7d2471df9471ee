/** By their `challenge` in the address. */
export const CHALLENGE_TITLES: Record<string, string> = {
  steps: 'Run the algorithm by hand',
  hand: 'Beat the algorithm by hand',
  worst: 'Find the worst shifts',
  gap: 'Draw a wider gap than 5/4',
};
