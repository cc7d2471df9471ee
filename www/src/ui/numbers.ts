/** At most `places` decimals, or as many significant digits below 1, and no trailing zeros. */
export function formatNumber(value: number, places: number = 3): string {
  const isSmall = Math.abs(value) < 1 && places > 0;
  return String(Number(isSmall ? value.toPrecision(places) : value.toFixed(places)));
}

/** Below 1 it keeps enough digits to tell two costs apart. */
export function formatCost(cost: number, places: number): string {
  return formatNumber(cost, cost < 1 ? 4 : places);
}

export function formatPercent(share: number, places: number = 1): string {
  return `${formatNumber(100 * share, places)}%`;
}

const GROUPED = new Intl.NumberFormat('en');

/** "1 point", "10,000 points". */
export function count(amount: number, noun: string): string {
  return `${GROUPED.format(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Short enough to note down. */
export function freshSeed(): number {
  return 1 + Math.floor(Math.random() * 99_999);
}
