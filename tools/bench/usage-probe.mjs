// Loaded into each measured process. It reports the CPU time of all threads and the peak memory on descriptor 3.
import { writeSync } from 'node:fs';

process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
