// Small lessons, for the tests with and without a browser.

/** A ring of five, with a light corner: LP 4.5, and OPT 5 by a c e or a c d. */
export const RING = '{ grid: 1.2.2 ..... 2...2, segments: ab bc de ad ce }';

export const HOMEWORK = `version: 1
title: Week 3
hints: false
solutions: false
screens:
  - title: Whole points
    drawing: ${RING}
    ask: Find the cheapest hitting set.
    task: cheapest
  - title: Fractions
    ask: What does the LP cost?
    number: lp
  - title: Both
    ask: Which is less?
    choices:
      - { say: OPT, when: opt < lp }
      - { say: The LP, when: lp < opt }
`;

/** The shifts pick e below and b above, which leaves a–d to be repaired. */
export const BY_HAND = `title: By hand
hints: false
screens:
  - title: Every step
    drawing: { grid: 1.1.1 ..... 1...1, segments: ab bc de ad ce, masses: 1/2, shifts: 0.7 0.6 }
    step: lp
    ask: Do it.
    task: steps
`;
