// The peer: marcjs parses a file with its stream parser and does nothing else.
import { createReadStream } from 'node:fs';
import marcjs from 'marcjs';

const [form, file] = process.argv.slice(2);
let records = 0;
createReadStream(file)
  .pipe(marcjs.Marc.createStream(form, 'Parser'))
  .on('data', () => {
    records += 1;
  })
  .on('end', () => console.error(`${records} records`));
