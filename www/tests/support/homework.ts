/**
 * On an odd cycle whose LP costs 4.5 and whose optimum is 5, by a c d or a c e. The two questions
 * with yes and no differ only in their words and keys.
 */
export const WEEK_5 = `title: Week 5
hints: false
solutions: false
screens:
  - title: Whole points
    drawing: { grid: 1.2.2 ..... 2...2, segments: ab bc de ad ce }
    text: Here is an odd cylce.
    ask: Find the cheapest hitting set.
    task: cheapest
  - title: Fractions
    ask: What does teh LP cost?
    number: lp
  - title: Yes or no
    ask: Is the LP below the optimum?
    choices: [{ say: Yes it is, correct: true }, { say: Nope }]
  - title: Yes or no
    ask: Is the LP above the optimum?
    choices: [{ say: Yes it is }, { say: Nope, correct: true }]
`;

export const ALL_RIGHT = [[1, 0, 1, 1, 0], ['9/2'], [0], [1]];
/** Only the third is right. */
export const ALWAYS_YES = [[0, 1, 1, 1, 0], ['5'], [0], [0]];
