// The least that a server can do: read the request, and send a fixed reply.
import { createServer } from 'node:http';
import { argv } from 'node:process';

const [port, status, reply] = argv.slice(2);

createServer((request, response) => {
  request.resume().on('end', () => {
    response.writeHead(Number(status), { 'content-type': 'application/json' }).end(reply);
  });
}).listen(Number(port), '127.0.0.1');
