import { listOf, textOf, type Row, type Value } from '../../../facts/values.js';
import { constantCase, literal, uniqueNamer, pascalCase } from './names.js';
import { fieldsOf, keyOf, objectType, typeOf } from './shapes.js';

export interface Endpoint {
  id: string;
  method: string;
  path: string;
  /** Its key in API_PATHS, and its types. */
  constant: string;
  request_type: string | null;
  response_type: string;
}

export interface Api {
  source: string;
  types: { id: string; name: string }[];
  endpoints: Endpoint[];
}

const [PATHS, ERROR] = ['API_PATHS', 'ApiError'];
const TIMESTAMPS: [string, Value][] = [
  ['createdAt', 'string'],
  ['updatedAt', 'string'],
];
const idOf = (entity: Row): string => textOf(keyOf(entity, 'id'));

/** The shared types of some models and endpoints. The same entities give the same text. */
export function apiOf(models: readonly Row[], endpoints: readonly Row[], words: Record<string, string>): Api {
  const [typeName, constantName] = [uniqueNamer([PATHS, ERROR]), uniqueNamer([])];
  const named = models.map((model) => ({
    model,
    id: idOf(model),
    name: typeName(pascalCase(textOf(keyOf(model, 'name')))),
  }));
  const ofModels = named.flatMap(({ model, id, name }) =>
    [id, name, textOf(keyOf(model, 'name'))].map((word) => [word.toLowerCase(), name] as const),
  );
  const known = new Map([
    ...ofModels,
    ...Object.entries(words),
    [ERROR.toLowerCase(), ERROR],
    ...named.map(({ id, name }) => [id.toLowerCase(), name] as const),
  ]);
  const declarations = named.map(({ model, name }) => {
    const fields = fieldsOf(keyOf(model, 'fields'));
    const stamps =
      keyOf(model, 'timestamps') === true
        ? TIMESTAMPS.filter(([stamp]) => !fields.some(([field]) => pascalCase(field) === pascalCase(stamp)))
        : [];
    return `export interface ${name} ${objectType([...fields, ...stamps], null, known, '')}`;
  });
  const declare = (wanted: string, type: string): string => {
    const name = typeName(wanted);
    declarations.push(`export type ${name} = ${type};`);
    return name;
  };
  const contracts = endpoints.map((endpoint): Endpoint => {
    const [id, body] = [idOf(endpoint), keyOf(endpoint, 'request_body')];
    const stem = id.replace(/^api[_-]/i, '');
    const successes = listOf(keyOf(endpoint, 'responses')).filter((response) =>
      textOf(keyOf(response, 'status')).startsWith('2'),
    );
    const answers = [
      ...new Set(
        successes.map((response) =>
          textOf(keyOf(response, 'status')) === '204' ? 'void' : typeOf(keyOf(response, 'schema'), known),
        ),
      ),
    ];
    return {
      id,
      method: textOf(keyOf(endpoint, 'method')).trim().toUpperCase(),
      path: textOf(keyOf(endpoint, 'path')),
      constant: constantName(constantCase(stem)),
      request_type: body === null ? null : declare(`${pascalCase(stem)}Request`, typeOf(body, known)),
      response_type: declare(`${pascalCase(stem)}Response`, answers.join(' | ') || 'unknown'),
    };
  });
  const paths = contracts.map(({ constant, path }) => `  ${constant}: ${literal(path)},\n`).join('');
  const source = [
    ...declarations,
    `export interface ${ERROR} {\n  error: string;\n}`,
    `export const ${PATHS} = {\n${paths}} as const;\n`,
  ].join('\n\n');
  return { source, types: named.map(({ id, name }) => ({ id, name })), endpoints: contracts };
}
