import { spawnPrism } from './spawn-prism.js';

const prism = spawnPrism('mock', process.argv.slice(2), 'inherit');
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => prism.kill());
prism.on('exit', (status) => (process.exitCode = status ?? 0));
