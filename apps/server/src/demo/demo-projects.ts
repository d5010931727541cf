import type { ProjectStatus, Role } from '../generated/index.ts';

/** The demo accounts' names, by the first part of their addresses at example.com. */
export const PEOPLE = { maya: 'Maya Okafor', jonas: 'Jonas Lind', priya: 'Priya Raman', tomas: 'Tomás Vidal' };

/** One of the demo accounts. */
export type Person = keyof typeof PEOPLE;

/** A task to show. */
export interface DemoTask {
  readonly title: string;
  readonly who?: Person;
  /** In days from today. */
  readonly due?: number;
  readonly done?: boolean;
  readonly description?: string;
  readonly comments?: readonly (readonly [Person, string])[];
  readonly file?: { readonly name: string; readonly csv: string };
}

/** A project to show, with its tasks newest first. */
export interface DemoProject {
  readonly name: string;
  readonly description: string;
  readonly status: ProjectStatus;
  readonly members: readonly (readonly [Person, Role])[];
  readonly tasks: readonly DemoTask[];
}

/** What a new development database holds. */
export const PROJECTS: readonly DemoProject[] = [
  {
    name: 'Website relaunch',
    description: 'A faster, clearer site, in time for the spring campaign.',
    status: 'ACTIVE',
    members: [
      ['maya', 'OWNER'],
      ['jonas', 'EDITOR'],
      ['priya', 'EDITOR'],
      ['tomas', 'GUEST'],
    ],
    tasks: [
      {
        title: 'Draft the pricing page',
        who: 'jonas',
        due: 2,
        description:
          'Three plans side by side, with yearly billing chosen at first.\nKeep the full comparison below them.',
        comments: [
          ['jonas', 'The first draft is up. I am not sure that we need the fourth column.'],
          ['tomas', 'Most people who call sales ask about single sign-on. Can it go near the top?'],
          ['maya', 'Agreed on both: three plans, and single sign-on in the first rows.'],
        ],
        file: { name: 'plans.csv', csv: 'plan,monthly,yearly\nStarter,0,0\nTeam,12,120\nBusiness,24,240\n' },
      },
      {
        title: 'Fix the menu that covers the search box on phones',
        who: 'priya',
        due: -1,
        description: 'It happens below 380 px, once the page has been scrolled.',
        comments: [['priya', 'Found it: the sticky header makes its own stacking context.']],
      },
      { title: 'Redirect the old addresses', due: 9, description: 'Start with the 200 pages that have most visits.' },
      {
        title: 'Compress the home page images',
        who: 'priya',
        done: true,
        comments: [['priya', 'From 3.1 MB to 420 kB.']],
      },
      { title: 'Write three customer stories', who: 'maya', due: 6, comments: [['tomas', 'The bakery has said yes.']] },
      { title: 'Check colour contrast in dark mode', who: 'jonas', due: 0 },
      { title: 'Choose the heading typeface', who: 'jonas', done: true },
      { title: 'Add a newsletter form to the footer', who: 'priya', due: 12 },
      { title: 'Translate the main pages into Spanish', due: 20, description: 'Home, pricing and contact come first.' },
      { title: 'Set up preview deployments', who: 'priya', done: true, due: -4 },
      { title: 'Review the privacy notice', who: 'maya', due: 4 },
      { title: 'Design the page for broken links', who: 'jonas' },
      { title: 'Move the blog to the new templates', who: 'priya', done: true, due: -6 },
      {
        title: 'Record a one-minute product tour',
        who: 'maya',
        due: 15,
        comments: [
          ['jonas', 'With captions, please.'],
          ['maya', 'Yes, and a transcript.'],
        ],
      },
      { title: 'Test the checkout with a screen reader', due: 7 },
      {
        title: 'Interview five customers',
        who: 'maya',
        done: true,
        description: 'Ask what they looked for and missed.',
      },
      { title: 'Generate the sitemap', who: 'priya' },
      { title: 'Make pictures for shared links', who: 'jonas', due: 11 },
      { title: 'Remove unused tracking scripts', who: 'priya', done: true },
      { title: 'Photograph the team', due: 18 },
      { title: 'Shorten the contact form', who: 'jonas', done: true, due: -9 },
      { title: 'Write the launch announcement', who: 'maya', due: 24 },
      { title: 'Load-test the search', who: 'priya', due: 14 },
      { title: 'Update the press kit' },
      { title: 'Link the status page from the footer' },
      { title: 'List open jobs on the careers page', who: 'maya' },
      { title: 'Answer the ten most common questions', due: 16 },
      { title: 'Give the docs a print stylesheet' },
      { title: 'Renew the domain names', who: 'maya', due: 30 },
      { title: 'Plan the launch-day rota', due: 22 },
      { title: 'Sketch the home page', who: 'jonas', done: true },
      { title: 'Agree on the page list', who: 'maya', done: true },
    ],
  },
  {
    name: 'Mobile app 2.0',
    description: 'Offline editing, and a calmer inbox.',
    status: 'ACTIVE',
    members: [
      ['priya', 'OWNER'],
      ['maya', 'EDITOR'],
      ['tomas', 'EDITOR'],
    ],
    tasks: [
      {
        title: 'Show which changes are waiting to be sent',
        who: 'priya',
        due: 3,
        description: 'A small badge on each row, and one screen that lists them all.',
        comments: [
          ['maya', 'Failed ones need a way to try again.'],
          ['priya', 'Adding retry and discard.'],
        ],
      },
      {
        title: 'Fix the crash on rotating a tablet',
        who: 'tomas',
        due: -2,
        comments: [['tomas', 'Only in split view.']],
      },
      { title: 'Invite fifty people to the beta', who: 'maya', due: 5 },
      { title: 'Unlock with a fingerprint', who: 'tomas', done: true },
      { title: 'Group notifications by project', who: 'priya', due: 10 },
      { title: 'Support the largest text size', who: 'tomas', due: 8 },
      { title: 'Halve the start-up time', who: 'priya', done: true, description: 'Measure on the oldest test phone.' },
      { title: 'Retake the store screenshots', due: 17 },
      { title: 'Swipe to complete a task', who: 'tomas', done: true },
      { title: 'Write the release notes', who: 'maya', due: 19 },
      { title: 'Add a home screen widget' },
      { title: 'Open shared links in the app', who: 'priya' },
      { title: 'Redraw the app icon', done: true },
      { title: 'Decide on the oldest system to support', who: 'maya', done: true },
    ],
  },
  {
    name: 'Office move',
    description: 'Waiting for the landlord to confirm a date.',
    status: 'ON_HOLD',
    members: [
      ['jonas', 'OWNER'],
      ['maya', 'EDITOR'],
    ],
    tasks: [
      {
        title: 'Sign the lease',
        who: 'jonas',
        due: 13,
        comments: [['jonas', 'One clause about parking is still open.']],
      },
      { title: 'Get three quotes from movers', who: 'maya', due: 21 },
      { title: 'Order the fibre line', description: 'It takes six weeks to install.' },
      { title: 'Draw the seating plan', who: 'jonas' },
      { title: 'Find a home for the old desks' },
      { title: 'Tell suppliers the new address', due: 40 },
      { title: 'Measure the meeting rooms', who: 'maya', done: true },
      { title: 'Visit the shortlisted offices', who: 'jonas', done: true },
    ],
  },
  {
    name: 'Team retreat',
    description: 'Two days by the lake.',
    status: 'COMPLETED',
    members: [
      ['tomas', 'OWNER'],
      ['maya', 'GUEST'],
      ['jonas', 'EDITOR'],
    ],
    tasks: [
      {
        title: 'Share the photos',
        who: 'jonas',
        done: true,
        comments: [['maya', 'The canoe one is going on the wall.']],
      },
      { title: 'Settle the invoices', who: 'tomas', done: true },
      { title: 'Plan the workshops', who: 'jonas', done: true },
      { title: 'Ask about diets', who: 'tomas', done: true },
      { title: 'Buy train tickets', who: 'jonas', done: true },
      { title: 'Book the cabins', who: 'tomas', done: true },
    ],
  },
];
