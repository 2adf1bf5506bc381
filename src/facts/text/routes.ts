const PARAMETER = /^(:\w+\??|\$?\{[^}]*\}|\[[^\]]*\]+|<[^>]*>)$/;
const REST = /^(\*|\[+\.\.\.)/;

const segmentsOf = (route: string): string[] =>
  route
    .toLowerCase()
    .replace(/\$\{[^}]*\}/g, '{}')
    .replace(/^https?:\/\/[^/]+|[?#].*$/g, '')
    .split('/')
    .filter((segment) => segment !== '');

/** Whether a URL path matches a route, whose parameters match any segment. With `loosely`, so do the path's. */
export function fitsRoute(path: string, route: string, loosely: boolean): boolean {
  const [asked, served] = [segmentsOf(path), segmentsOf(route)];
  const rest = served.findIndex((segment) => REST.test(segment));
  if (rest === -1 ? asked.length !== served.length : asked.length <= rest) return false;
  return served
    .slice(0, rest === -1 ? undefined : rest)
    .every(
      (segment, at) => segment === asked[at] || PARAMETER.test(segment) || (loosely && PARAMETER.test(asked[at] ?? '')),
    );
}
