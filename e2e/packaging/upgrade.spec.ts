import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { post } from '../support/api.ts';
import { test } from '../support/packed.ts';
import { freePort, HOST } from '../support/ports.ts';

const SCHEMA = 'schema/notes.graphql';
const OPERATIONS = 'src/app/notes.graphql';

test('an edit that version 1 queued offline lands on version 2', async ({ project, tarball }) => {
  const port = await freePort();
  const copy = (from, to) => cp(join(project.root, from), join(project.root, to), { recursive: true });
  const currentIds = async () =>
    Object.keys(JSON.parse(await project.read('src/app/generated/persisted-documents.json')));
  async function build() {
    await project.run('graphloom', 'generate');
    await project.run('tsc');
  }
  await project.run('pnpm', 'add', '--save-dev', '--prefer-offline', tarball);

  await test.step('version 1 ships, and queues an edit while no server answers', async () => {
    await project.run('graphloom', 'release');
    await build();
    await copy('dist', 'phone');
    expect(await project.phone('phone', port, 'Oat milk')).toEqual({ queued: true });
    await copy('phone', 'lost-phone');
  });

  await test.step('version 2 changes the schema, and shares no operation with version 1', async () => {
    const oldIds = await currentIds();
    await project.edit(SCHEMA, '  title: String!', '  title: String! @deprecated(reason: "Use text.")\n  text: String');
    await project.edit(OPERATIONS, 'notes {\n    title', 'notes {\n    text');
    await project.edit(OPERATIONS, '$title) {\n    title', '$title) {\n    text');
    await project.run('graphloom', 'release', '2.0.0');
    await build();
    expect((await currentIds()).filter((id) => oldIds.includes(id))).toEqual([]);
  });

  await test.step('the old app starts again, and the enforcing server takes its edit', () =>
    project.serving(port, async () => {
      const { errors } = await post(`http://${HOST}:${port}`, { query: '{ notes { id } }' });
      expect(errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
      expect(await project.phone('phone', port)).toMatchObject({ notes: [{ title: 'Oat milk' }], outbox: [] });
    }));

  await test.step('removing a field that only version 1 uses fails the check, which names the operations', async () => {
    const schema = await project.read(SCHEMA);
    await project.edit(SCHEMA, '  title: String! @deprecated(reason: "Use text.")\n', '');
    const { exitCode, output } = await project.attempt('graphloom', 'check');
    expect(exitCode).toBe(1);
    expect(output.match(/breaks .*/g)?.sort()).toEqual([
      'breaks Notes in mobile 1.0.0',
      'breaks Rename in mobile 1.0.0',
    ]);
    await project.write(SCHEMA, schema);
  });

  await test.step('once version 1 is retired, the same edit is refused', async () => {
    await project.run('graphloom', 'release', '--retire', '1.0.0');
    await build();
    const { outbox } = await project.serving(port, () => project.phone('lost-phone', port));
    expect(outbox).toMatchObject([{ name: 'Rename', status: 'rejected' }]);
  });
});
