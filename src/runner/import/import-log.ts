import { CallCollector, type LeftOut, type Wanted } from './call-collector.js';
import { readRecords, type Unit } from './log/read-records.js';
import { readText } from './log/read-text.js';
import { writeScenario } from './write-scenario.js';

export interface Imported {
  /** Absent if no call was found. */
  scenario?: string;
  unit: Unit;
  records: number;
  used: number;
  players: number;
  leftOut: LeftOut[];
  mayBeCutOff: boolean;
}

/** Reads a log once, from start to end, and writes the wanted calls as a scenario. */
export async function importLog(bytes: AsyncIterable<Buffer>, wanted: Wanted): Promise<Imported> {
  const collector = new CallCollector(wanted);
  return summarise(collector, wanted, await readRecords(readText(bytes), collector.take));
}

/** The same, for entries of the journal. */
export function importEntries(entries: unknown[], wanted: Wanted): Imported {
  const collector = new CallCollector(wanted);
  entries.forEach((value, index) => collector.take({ kind: 'entry', number: index + 1, value }));
  return summarise(collector, wanted, 'entry');
}

function summarise(collector: CallCollector, { providers }: Wanted, unit: Unit): Imported {
  const { calls, records, leftOut, mayBeCutOff } = collector;
  const scenario = calls.length === 0 ? undefined : writeScenario(calls, providers);
  const players = new Set(calls.map(({ playerId }) => playerId)).size;
  return { scenario, unit, records, used: calls.length, players, leftOut, mayBeCutOff };
}
