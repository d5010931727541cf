import '../support/dom.ts';
import { act, cleanup, render } from '@testing-library/react';
import { Component, StrictMode, Suspense, startTransition, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { CLIENTS, everyday } from '../support/everyday.tsx';
import { settle } from '../support/world.ts';

afterEach(cleanup);

const schema = `type Star { id: ID! name: String! mass: Int } type Query { star(id: ID!): Star! @cache(ttl: 0) }`;
const documents = 'query Star($id: ID!) { star(id: $id) { id name mass } }';

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render = () => (this.state.error ? `failed: ${this.state.error.message}` : this.props.children);
}

async function sky(target) {
  const made = await everyday(target, {
    schema,
    documents,
    resolvers: ({ ApiError }) => ({
      Query: { star: (_parent, { id }) => ({ id, name: `Star ${id}` }) },
      Star: { mass: ({ id }) => (id === 'dark' ? Promise.reject(new ApiError('FORBIDDEN', 'Unknown.')) : 1) },
    }),
  });
  const { g, wrapper: Client } = made;
  function Star({ id }) {
    const { data, error } = g.useSuspenseQuery(g.StarDocument, { id });
    return data.star.name + (error ? '!' : '');
  }
  const page = (children, key) => (
    <StrictMode>
      <Client>
        <Boundary key={key}>
          <Suspense fallback="waiting">{children}</Suspense>
        </Boundary>
      </Client>
    </StrictMode>
  );
  return { ...made, Star, page };
}
const rest = () => act(() => settle());

describe.each(CLIENTS)('%s', (target) => {
  test('a component suspends once, makes one request even for data that is never fresh, and then follows the cache', async () => {
    const { g, client, net, clock, Star, page } = await sky(target);
    const slow = net.hold();
    const { container } = await act(async () => render(page([<Star key={1} id="a" />, <Star key={2} id="a" />])));
    await rest();
    expect(container.textContent).toBe('waiting');
    slow.open();
    await rest();
    expect([container.textContent, net.names()]).toEqual(['Star aStar a', ['Star']]);

    await act(() => clock.advance(60));
    act(() => g.modify(g.cacheOf(client), { __typename: 'Star', id: 'a' }, { name: 'Vega' }));
    expect([container.textContent, net.names()]).toEqual(['VegaVega', ['Star']]);
  });

  test("a transition keeps the old page, a field's error is data, and what has left the page is let go", async () => {
    const { g, client, net, Star, page } = await sky(target);
    let go;
    function Route() {
      const [id, setId] = useState('a');
      go = setId;
      return <Star id={id} />;
    }
    const { container } = await act(async () => render(page(<Route />)));
    await rest();
    const slow = net.hold();
    await act(async () => startTransition(() => go('dark')));
    await rest();
    expect(container.textContent).toBe('Star a');
    slow.open();
    await rest();
    expect(container.textContent).toBe('Star dark!');

    net.requests.length = 0;
    await act(() => g.expire(client).then(() => settle()));
    expect(net.requests.map(({ variables }) => variables.id)).toEqual(['dark']);
  });

  test('a preloaded route renders at once, and one that is never shown is let go', async () => {
    const { g, client, net, clock, Star, page } = await sky(target);
    await Promise.all(['a', 'b'].map((id) => g.preload(client, g.StarDocument, { id })));
    expect(render(page(<Star id="a" />)).container.textContent).toBe('Star a');
    await act(() => clock.advance(30));
    await act(() => g.expire(client).then(() => settle()));
    expect(net.requests.map(({ variables }) => variables.id)).toEqual(['a', 'b', 'a']);
  });

  test('a failure reaches the error boundary with no more requests, and a new try makes one', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    let tries = 0;
    const { g, start, Star } = await sky(target);
    const links = [(request, next) => (++tries < 3 ? { errors: [{ message: 'Cloudy.' }] } : next(request))];
    const { client, wrapper: Client } = start({ links, clock: undefined });
    const page = (key) => (
      <Client>
        <Boundary key={key}>
          <Suspense fallback="waiting">
            <Star id="a" />
          </Suspense>
        </Boundary>
      </Client>
    );
    const { container, rerender } = await act(async () => render(page(1)));
    await rest();
    expect([container.textContent, tries]).toEqual([expect.stringMatching(/^failed: .*Cloudy/), 1]);

    await g.preload(client, g.StarDocument, { id: 'a' });
    await g.preload(client, g.StarDocument, { id: 'a' });
    rerender(page(2));
    expect([container.textContent, tries]).toEqual(['Star a', 3]);
    vi.restoreAllMocks();
  });

  test("after signing out, a component waits for the next user's client, and does not show the last one's data", async () => {
    const { close, start, Star, wrapper } = await sky(target);
    const page = (Client) => (
      <Client>
        <Boundary>
          <Suspense fallback="waiting">
            <b>
              <Star id="a" />
            </b>
          </Suspense>
        </Boundary>
      </Client>
    );
    const { container, rerender } = await act(async () => render(page(wrapper)));
    await rest();
    await act(() => close({ forget: true }));
    expect([container.textContent, container.querySelector('b').style.display]).toEqual(['Star awaiting', 'none']);
    await act(async () => rerender(page(start({ user: 'next' }).wrapper)));
    await rest();
    expect(container.textContent).toBe('Star a');
  });

  test('an error boundary that is reset a moment later gets a new request', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { net, clock, Star, page } = await sky(target);
    net.offline = true;
    const { container, rerender } = await act(async () => render(page(<Star id="a" />, 1)));
    await rest();
    expect(container.textContent).toMatch(/^failed/);
    net.offline = false;
    await clock.advance(1);
    await act(async () => rerender(page(<Star id="a" />, 2)));
    await rest();
    expect(container.textContent).toBe('Star a');
    vi.restoreAllMocks();
  });
});
