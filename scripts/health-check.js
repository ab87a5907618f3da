// The Docker image's health check. `serve` has written where it listens to WAGERSIM_URL_FILE.
import { readFileSync } from 'node:fs';
import process from 'node:process';

const url = readFileSync(process.env.WAGERSIM_URL_FILE, 'utf8').trim();
const { get } = await import(url.startsWith('https:') ? 'node:https' : 'node:http');
// The certificate names the public host, and this asks from inside the container.
get(`${url}/_sim/ready`, { rejectUnauthorized: false }, ({ statusCode }) => {
  process.exit(statusCode === 200 ? 0 : 1);
});
