import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { curlCommand } from '../../src/core/http/curl-command.js';

// Stands in for curl, and prints each of its arguments and then its input.
const CURL = `curl() { printf '%s\\0' "$@"; cat; }`;

test.each(["it's $(echo no) `echo no` $HOME !! \\n é", '@file', 'a\r\n\u001b[201~\\c%s\t1'])(
  'a shell hands %j to curl as it is',
  (body) => {
    const note = body.replace(/\p{Cc}/gu, '');
    const url = `http://127.0.0.1/a?b[0]=${note}`;
    const headers = { 'X-Note': note, 'X-Empty': '', 'content-length': '1' };
    const command = curlCommand({ method: 'POST', url, headers, body });
    expect(command.replaceAll('\\\n', '')).not.toMatch(/\p{Cc}/u);
    const words = execFileSync('sh', ['-c', `${CURL}\n${command}`], { input: '' }).toString();
    expect(words.split('\0')).toEqual([
      ...['--globoff', '-X', 'POST', '--url', url, '-H', `X-Note: ${note}`, '-H', 'X-Empty;'],
      ...(note === body ? ['--data-raw', body, ''] : ['--data-binary', '@-', body]),
    ]);
  },
);
