// Serves the `yoga` that a module exports on a port, under whichever Node runs this file.
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';

const [file, port] = process.argv.slice(2);
createServer((await import(pathToFileURL(file))).yoga).listen(Number(port), '127.0.0.1');
