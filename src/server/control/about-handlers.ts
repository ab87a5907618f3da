import { readdirSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { faultOptions } from '../../core/faults/fault.js';
import { suggest } from '../../core/input/suggest.js';
import { version } from '../../core/manifest.js';
import { packagePath } from '../../core/package-path.js';
import { allRules } from '../../core/sandbox/settings.js';
import { HttpError } from '../http-error.js';
import { attachment } from './attachment.js';
import type { Handlers } from './control-call.js';

const specFiles = readdirSync(packagePath('openapi'));

function inputSchema(schema: z.ZodType): Record<string, unknown> {
  return { ...z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) };
}

export const aboutHandlers: Handlers<'getAbout' | 'listRules' | 'getSpec'> = {
  getAbout({ service: { database, retention, sandboxes } }) {
    const { providers, publicUrl } = sandboxes.host;
    return {
      version,
      database: database.dialect,
      publicUrl,
      retention,
      faultSchema: inputSchema(faultOptions),
      providers: providers.map(({ name, title, role, api, actions }) => ({
        name,
        title,
        role,
        apiUrl: publicUrl + api.basePath,
        specs: specFiles.filter((file) => file.startsWith(`${name}-`)),
        operations: [...api.spec.operations.keys()],
        actions: actions.map((action) => ({
          id: `${name}.${action.name}`,
          summary: action.summary,
          params: inputSchema(action.params),
        })),
      })),
    };
  },

  listRules: ({ service }) => ({ items: allRules(service.sandboxes.host.providers) }),

  getSpec({ params: { file } }) {
    if (!specFiles.includes(file)) {
      throw new HttpError(404, `There is no such spec. ${suggest(file, specFiles)}`);
    }
    return attachment(file, readFileSync(packagePath('openapi', file), 'utf8'));
  },
};
