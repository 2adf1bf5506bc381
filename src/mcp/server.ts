// `agency mcp`: the tools on the official SDK, over standard input and output.
import type * as Sdk from '@modelcontextprotocol/server';
import type * as Stdio from '@modelcontextprotocol/server/stdio';
import { errorReport, Refusal } from '../support/errors.js';
import { packageVersion, requireLate } from '../support/install.js';
import { DECISION_TOOLS } from './decisions.js';
import { flag, text, type Call, type Tool } from './tool.js';
import { WORK_TOOLS } from './tools.js';

const sdk = requireLate('@modelcontextprotocol/server') as typeof Sdk;
const FORM = 'decision';

const resultOf = (value: object, isError = false): Sdk.CallToolResult => ({
  content: [{ type: 'text', text: JSON.stringify(value) }],
  structuredContent: value,
  isError,
});

/** Newer clients declare the elicitation capability on each request, older ones once at startup. */
function canElicit(server: Sdk.McpServer, { mcpReq }: Sdk.ServerContext): boolean {
  const declared = (mcpReq.envelope as Record<string, Sdk.ClientCapabilities | undefined> | undefined)?.[
    sdk.CLIENT_CAPABILITIES_META_KEY
  ];
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Older clients have no other way.
  const { elicitation } = declared ?? server.server.getClientCapabilities() ?? {};
  return elicitation !== undefined && (elicitation.form !== undefined || elicitation.url === undefined);
}

async function callTool(
  tool: Tool,
  { dir, ...input }: { dir?: string },
  server: Sdk.McpServer,
  context: Sdk.ServerContext,
): Promise<Sdk.CallToolResult | Sdk.InputRequiredResult> {
  const { inputResponses, _meta, notify } = context.mcpReq;
  let progress = 0;
  const call: Call<never> = {
    input: input as never,
    place: { dir, cwd: process.env.CLAUDE_PROJECT_DIR ?? process.cwd() },
    answers: sdk.acceptedContent(inputResponses, FORM) ?? {},
    onProgress(message) {
      const progressToken = _meta?.progressToken;
      if (progressToken === undefined) return;
      notify({ method: 'notifications/progress', params: { progressToken, progress: (progress += 1), message } }).catch(
        () => null,
      );
    },
  };
  if (!tool.ask) return resultOf(await tool.run(call));
  if (!canElicit(server, context))
    throw new Refusal(
      'Only the user can decide this, and this client cannot ask them',
      'Have the user run the command in their own terminal.',
    );
  if (sdk.inputResponse(inputResponses, FORM).kind === 'missing') {
    const { message, fields } = await tool.ask(call);
    const properties = { ...fields, confirm: flag('Record this as my decision.') };
    const requestedSchema = {
      type: 'object',
      properties,
      required: ['confirm'],
    } as Sdk.ElicitRequestFormParams['requestedSchema'];
    return sdk.inputRequired({ inputRequests: { [FORM]: sdk.inputRequired.elicit({ message, requestedSchema }) } });
  }
  if (call.answers.confirm !== true) throw new Refusal('The user did not agree', 'Nothing was recorded.');
  return resultOf(await tool.run(call));
}

function newServer(): Sdk.McpServer {
  const server = new sdk.McpServer({ name: 'agency', version: packageVersion() });
  for (const [name, tool] of Object.entries({ ...WORK_TOOLS, ...DECISION_TOOLS })) {
    const { description, fields, required = [], onlyReads = false } = tool;
    const properties = { ...fields, dir: text("The folder of the work. By default the project's.") };
    const inputSchema = sdk.fromJsonSchema<{ dir?: string }>({
      type: 'object',
      properties,
      required,
      additionalProperties: false,
    });
    server.registerTool(
      name,
      { description, inputSchema, annotations: { readOnlyHint: onlyReads } },
      (input, context) =>
        callTool(tool, input, server, context).catch((error: unknown) => resultOf(errorReport(error), true)),
    );
  }
  return server;
}

export function serve(): void {
  (requireLate('@modelcontextprotocol/server/stdio') as typeof Stdio).serveStdio(newServer);
}
