/** Where the page gets GraphiQL from. */
export const CDN = 'https://unpkg.com';

/** Each file is pinned by its hash. */
const SCRIPTS = {
  'react@18.3.1/umd/react.production.min.js': '2Unxw2h67a3O2shSYYZfKbF80nOZfn9rK/xTsvnUxN0=',
  'react-dom@18.3.1/umd/react-dom.production.min.js': 'NfT5dPSyvNRNpzljNH+JUuNB+DkJ5EmCJ9Tia5j2bw0=',
  'graphiql@3.8.3/graphiql.min.js': 'IvqrlAZ7aV5feVlhn75obrzIlVACoMl9mGvLukrUvCw=',
};
const STYLES = { 'graphiql@3.8.3/graphiql.min.css': 'sYaCR/jgUCzYaeWB9fPLVbM0hi5/UbHWy6zhEFm5rcI=' };

function tags(files: Record<string, string>, tag: (source: string, checks: string) => string): string {
  return Object.entries(files)
    .map(([file, hash]) => tag(`${CDN}/${file}`, `integrity="sha256-${hash}" crossorigin`))
    .join('\n');
}

/** A GraphiQL page that needs no package. It shows `advice` if it cannot load. */
export function cdnPage(path: string, advice: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>GraphiQL</title>
${tags(STYLES, (source, checks) => `<link rel="stylesheet" href="${source}" ${checks}>`)}
<body style="margin: 0"><div id="root" style="height: 100vh">GraphiQL needs the internet to load. ${advice}</div>
${tags(SCRIPTS, (source, checks) => `<script src="${source}" ${checks}></script>`)}
<script>
  const url = new URL(${JSON.stringify(path).replace(/</g, '\\u003c')}, location).href;
  const fetcher = GraphiQL.createFetcher({ url, subscriptionUrl: url.replace('http', 'ws') });
  ReactDOM.createRoot(document.getElementById('root')).render(React.createElement(GraphiQL, { fetcher }));
</script>
</html>`;
}
