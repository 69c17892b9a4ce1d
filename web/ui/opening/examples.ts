/** Each is a chunk of its own, which loads on demand from wherever the script is served. */
export const examples = [
  {
    title: 'A small team',
    story: 'Mia is away, and the obvious helper is the wrong one.',
    load: () => import('../../../examples/small.json?raw'),
  },
  {
    title: 'Four projects',
    story: 'About 150 activities, a pair, and an epic with its own date.',
    load: () => import('../../../examples/medium.json?raw'),
  },
  {
    title: 'A whole company',
    story: '2,000 activities, and much that went wrong.',
    load: () => import('../../../examples/large.json?raw'),
  },
];
