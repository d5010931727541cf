// This runs inside Hermes. It only reports: Vitest compares, so that a failure comes with its difference.
import { createPhone } from './phone.ts';
import { SCENARIOS } from './scenarios.ts';

/** Runs every scenario, and prints a line of JSON as each ends. One that never ends prints none. */
export function main(generated: object): void {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    const phone = createPhone(generated);
    const pairs: unknown[] = [];
    const equal = (actual: unknown, expected: unknown) => pairs.push(JSON.parse(JSON.stringify({ actual, expected })));
    scenario(generated, phone, equal)
      .catch((error) => phone.problems.push(error.stack ?? String(error)))
      .then(() => print(JSON.stringify({ name, pairs, problems: phone.problems })));
  }
}
