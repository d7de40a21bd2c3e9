// The least that can serve a stored prompt: one prepared read, and no routing, token or JSON work.
import Sqlite from 'better-sqlite3';
import { listen, sendJson } from './listen.js';

const [file, json] = process.argv.slice(2);
const sqlite = new Sqlite(file);
sqlite.exec('PRAGMA journal_mode = WAL; CREATE TABLE prompts (id INTEGER PRIMARY KEY, json TEXT)');
sqlite.prepare('INSERT INTO prompts VALUES (1, ?)').run(json);
const read = sqlite.prepare('SELECT json FROM prompts WHERE id = ?').pluck();

listen((_request, response) => sendJson(response, String(read.get(1))));
