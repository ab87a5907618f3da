import { shellWord } from '../shell-word.js';
import type { HttpRequest } from './exchange.js';

const SET_BY_CURL = /^(content-length|connection|host|transfer-encoding)$/i;
const CONTROL = /\p{Cc}/u;

/** A line for a POSIX shell that sends this very request. No value in it is read as a command. */
export function curlCommand({ method, url, headers, body }: HttpRequest): string {
  const options = [
    ['curl', '--globoff', '-X', method, '--url', url],
    ...Object.entries(headers)
      .filter(([name]) => !SET_BY_CURL.test(name))
      .map(([name, value]) => ['-H', value === '' ? `${name};` : `${name}: ${value}`]),
  ];
  // A terminal acts on a control character that is pasted into it, whatever quotes are around it.
  const isPiped = CONTROL.test(body);
  if (body !== '') options.push(isPiped ? ['--data-binary', '@-'] : ['--data-raw', body]);
  const command = options.map((words) => words.map(shellWord).join(' ')).join(' \\\n  ');
  return isPiped ? `printf %b ${shellWord(inOctal(body))} | ${command}` : command;
}

function inOctal(text: string): string {
  return text.replace(/[\p{Cc}\\]/gu, (character) =>
    [...new TextEncoder().encode(character)]
      .map((byte) => `\\0${byte.toString(8).padStart(3, '0')}`)
      .join(''),
  );
}
