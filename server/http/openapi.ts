import swagger, { type SwaggerTransform } from '@fastify/swagger';
import type { RouteOptions } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { errorSchema } from '../../services/central/protocol/common.ts';
import manifest from '../package.json';
import type { Api } from './api.ts';

const DESCRIPTION =
  'What a workstation asks of its agency’s central server. Every error is JSON with a `code`, and a `message` in the language of Accept-Language.';

/** OpenAPI 3.1 has this kind of scheme, but the library's types do not. */
const STATION_CERTIFICATE = {
  type: 'mutualTLS',
  description: 'The certificate that POST /v1/join gave, or one renewed from it',
} as never;

const BYTES = { type: 'string', format: 'binary', description: 'An ANSI/NIST file' };

/** The errors that any such route may give. A route's own account of a status stands. */
function errorsOf({ config, schema, bodyLimit, method }: RouteOptions): Record<string, string> {
  return {
    ...((schema?.body ?? schema?.params ?? schema?.querystring) !== undefined && {
      400: 'The request is not in the expected form',
    }),
    ...(!config?.needsNoCertificate && {
      401: 'No certificate, or one that has expired or is from another authority',
      403: 'The station has been revoked, or may not do this',
    }),
    ...(schema?.params !== undefined && { 404: 'This station has no such thing' }),
    ...(method !== 'GET' && { 413: `The body has more than ${bodyLimit} bytes` }),
    429: 'Too many requests. Wait as many seconds as Retry-After says',
    503: 'The server cannot do it just now. Send the same request again later',
    default: 'Any other refusal',
  };
}

/** Zod describes JSON alone. A route that takes or gives bytes says so with `consumes` or `produces`. */
const describeRoute: SwaggerTransform = (described) => {
  const { schema, url } = jsonSchemaTransform(described);
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } };
  const errors = Object.entries(errorsOf(described.route)).map(
    ([status, description]) => [status, { description, content }] as const,
  );
  const response = {
    ...Object.fromEntries(errors),
    ...(schema.produces && { 200: BYTES }),
    ...(schema.response as object),
  };
  return { url, schema: { ...(schema.consumes && { body: BYTES }), ...schema, response } };
};

/** Describes the routes that are added afterwards, at /v1/openapi.json and through `api.swagger()`. */
export async function publishOpenApi(api: Api): Promise<void> {
  await api.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: manifest.name, version: manifest.version, description: DESCRIPTION },
      security: [{ stationCertificate: [] }],
      components: {
        securitySchemes: { stationCertificate: STATION_CERTIFICATE },
        schemas: { Error: z.toJSONSchema(errorSchema, { io: 'input' }) as object },
      },
    },
    transform: describeRoute,
  });
  api.get(
    '/v1/openapi.json',
    { schema: { summary: 'This description', response: { 200: z.unknown().describe('OpenAPI 3.1') } } },
    () => api.swagger(),
  );
}
