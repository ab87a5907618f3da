import { z } from 'zod';

export const extra = z
  .record(z.string(), z.unknown())
  .optional()
  .describe('Further fields to send.');
